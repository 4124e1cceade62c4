//! Everything that the first rows decide about the columns.

use super::claims::{Asked, Claims, each_as};
use super::dates::{self, Dates};
use super::notation::{self, Scale};
use super::profile::{Content, Profile};
use super::times::{self, Times};
use super::{counts, limits, paired, status, wide};
use crate::cell::measure::{Mark, is_number, split_mark};
use crate::cell::number::Decimal;
use crate::error::{Problem, Result};
use crate::options::{CensoredSide, DecimalMark, ExtraKind, Options};
use crate::proposal::Proposal;
use crate::role::Role;
use crate::source::row::Row;
use crate::table::body::Table;
use crate::table::name;
use crate::words::names::Hint;

/// How to read each row of a table.
#[derive(Debug)]
pub struct Layout {
    pub times: Times,
    pub status: Option<usize>,
    pub count: Option<usize>,
    pub entry: Option<usize>,
    pub entry_is_date: bool,
    pub limit: Option<usize>,
    /// The extra columns, and whether each is read as numbers.
    pub extras: Vec<(usize, bool)>,
    /// `None` for a column that is left over, and is yet to be accounted for.
    pub roles: Vec<Option<Role>>,
    pub decimal: Decimal,
    pub scale: Scale,
    /// Whether the times are named as lifetimes, which can only be cut short from above.
    pub of_lifetimes: bool,
    /// Whether nothing but the limit shows a non-detect: a value that is not above it.
    pub limit_marks: bool,
    /// Whether the time column is one of several samples, and may end above the others.
    pub ends_early: bool,
    /// A column that is not in use but has `<` marks, which show the side of the censoring.
    pub marks_elsewhere: Option<usize>,
    /// The column that the user names as the failure modes.
    pub modes: Option<usize>,
    pub signed: bool,
    /// The readings to offer for a non-detect with no limit, and for a unit with no second date.
    pub other_limits: Vec<Proposal>,
    pub ends_of_records: Vec<Proposal>,
}

impl Layout {
    pub fn new(
        table: &Table,
        profiles: &[Profile],
        rows: &[Row],
        options: &Options,
    ) -> Result<Self> {
        let (names, headed) = (&table.names[..], table.start.header.is_some());
        let mut claims = Claims { names, profiles, headed, roles: vec![None; names.len()] };
        let (mut extras, mut modes) = (Vec::new(), None);
        for extra in &options.extras {
            let at = claims.take(&extra.name, Role::Extra)?;
            if extra.kind == ExtraKind::Mode {
                modes = Some(at);
            }
            let is_numeric =
                matches!(profiles[at].content, Content::Numbers | Content::NumberedDates);
            extras.push((at, extra.kind == ExtraKind::Inferred && is_numeric));
        }
        options.ignore.iter().try_for_each(|wanted| claims.take(wanted, Role::Unused).map(drop))?;
        let one_line = !headed
            && rows.len() == 1
            && !options.names_times()
            && !profiles.iter().any(Profile::is_dated);
        let names_none = options.named_columns().iter().all(|&wanted| wanted == "none");
        if options.list && extras.is_empty() && !names_none {
            return Err(Problem::options(
                "`list` takes every cell as a time, so no column can be named",
            ));
        }
        let listed = names_none && (options.list || one_line);
        let mut times = if listed { Some(Times::List) } else { asked_times(&mut claims, options)? };
        let unasked = if listed || options.wide { Asked::NoColumn } else { Asked::Nothing };
        if let Some(at) = modes.filter(|&at| {
            options.status.as_ref().is_some_and(|wanted| name::find(names, wanted).ok() == Some(at))
        }) {
            claims.roles[at] = None;
        }
        let mut asked = |flag, role| {
            claims
                .optional(flag, role)
                .map(|asked| if asked == Asked::Nothing { unasked } else { asked })
        };
        let (status, count) =
            (asked(&options.status, Role::Status)?, asked(&options.count, Role::Count)?);
        let (entry, limit) =
            (asked(&options.entry, Role::Entry)?, asked(&options.limit, Role::Limit)?);

        let may_be_paired = status == Asked::Nothing
            && options.failed.is_empty()
            && options.censored != Some(CensoredSide::Left);
        if may_be_paired && options.failed_count.is_none() {
            times = match times {
                None => paired::find(&mut claims, None).map(Times::Paired),
                Some(Times::Column(time)) => {
                    paired::find(&mut claims, Some(time)).map(Times::Paired).or(times)
                }
                _ => times,
            };
        }
        let times = times.map_or_else(|| times::find(&mut claims, options), Ok)?;
        let mut times = times::with_inspections(&mut claims, times);
        let has_status = !claims
            .free(|column| matches!(column.hint(), Hint::Status(_)) && !counts::of_failures(column))
            .is_empty();
        match times {
            Times::Column(time)
                if (may_be_paired && !has_status) || options.failed_count.is_some() =>
            {
                times = counts::with_failures(&mut claims, time, count, options)?
                    .map_or(times, Times::Paired);
            }
            _ if options.failed_count.is_some() => {
                return Err(Problem::options("`failed_count` goes with one column of times"));
            }
            _ => {}
        }
        let time_profiles: Vec<&Profile> =
            times.columns().into_iter().map(|at| &profiles[at]).collect();
        let of_lifetimes = matches!(times, Times::Dates(_) | Times::Inspected(..))
            || time_profiles.iter().any(|time| time.is_named_as_lifetime());

        let entry = entry.or_find(|| limits::entry(&mut claims, times))?;
        limits::check_truncation(&claims)?;
        let counted = matches!(times, Times::Paired(pair) if pair.time.is_some());
        let status = match times {
            Times::Surv(..) => None,
            _ if counted => None,
            _ => status.or_find(|| {
                let found = status::find(&mut claims, options, times, of_lifetimes)?;
                Ok(found.or_else(|| status::explained(&mut claims, &table.legend)).or(modes))
            })?,
        };
        match (times, status) {
            (Times::Paired(_), Some(_)) => {
                return Err(Problem::ambiguous(
                    "there is a status beside a column of failures and one of suspensions",
                )
                .help("name the columns with `time` and `status`"));
            }
            (_, None) if !options.failed.is_empty() || !options.below.is_empty() => {
                return Err(Problem::options(
                    "`failed` is given, but no column is known as the status",
                )
                .help("name it with `status`"));
            }
            _ => {}
        }
        let count = match count {
            Asked::Column(_) if matches!(times, Times::Paired(pair) if counted && !pair.of_all) => {
                return Err(Problem::options(
                    "`count` is given, but two columns already count the units",
                )
                .help("give `status` none to pass over them"));
            }
            _ if counted => None,
            _ => count.or_find(|| counts::find(&mut claims, times, status))?,
        };
        let limit_marks = matches!(limit, Asked::Column(_))
            && status.is_none()
            && !time_profiles.iter().any(|time| time.marked);
        let limit =
            limit.or_find(|| limits::detection(&mut claims, times, status.is_some(), options))?;
        if limit.is_some() && !matches!(times, Times::Column(_)) {
            return Err(Problem::options("`limit` goes with one column of results")
                .help("name it with `time`"));
        }
        if options.as_of.is_some() && !matches!(times, Times::Dates(_)) {
            return Err(Problem::options("`as_of` is given, but the times are not from dates")
                .help("name the dates with `from` and `to`"));
        }

        let mut measured = if listed { (0..names.len()).collect() } else { times.columns() };
        measured.extend(
            entry
                .iter()
                .chain(&limit)
                .chain(extras.iter().filter(|extra| extra.1).map(|extra| &extra.0)),
        );
        measured.retain(|&at| !profiles[at].is_dated());
        let decimal = match options.decimal {
            Some(DecimalMark::Point) => Decimal::Point,
            Some(DecimalMark::Comma) => Decimal::Comma,
            None => notation::decimal_mark(rows, &measured, count, table.form)?,
        };
        let is_non_detect = |cell: &&str| split_mark(cell).0 == Mark::Below && is_number(cell);
        let marks_elsewhere =
            claims.free(|profile| status.is_some() && profile.distinct.iter().any(is_non_detect));
        let scale =
            notation::scale(&if listed { profiles.iter().collect() } else { time_profiles });
        if listed {
            claims.roles.fill(Some(Role::Time));
        }
        let ends_early = status.or(count).or(entry).or(limit).is_none()
            && matches!(times, Times::Column(time) if wide::samples(profiles).contains(&time));
        let entry_is_date = entry.is_some_and(|at| profiles[at].is_dated());
        let spare = claims.free(|column| column.is_measured() && !column.is_numbering());
        let other_limits = each_as(Role::Limit, "limits", &spare);
        let ends_of_records = match &times {
            Times::Dates(span) => dates::ends_of_records(&claims, span),
            _ => Vec::new(),
        };
        let roles = claims.roles;
        let marks_elsewhere = marks_elsewhere.first().map(|profile| profile.at());
        Ok(Self {
            times,
            status,
            count,
            entry,
            entry_is_date,
            limit,
            extras,
            roles,
            decimal,
            scale,
            of_lifetimes,
            limit_marks,
            ends_early,
            marks_elsewhere,
            modes,
            signed: options.signed,
            other_limits,
            ends_of_records,
        })
    }
}

/// The times that the flags name, if they do.
fn asked_times(claims: &mut Claims, options: &Options) -> Result<Option<Times>> {
    let time = claims.named(&options.time, Role::Time)?;
    let ends =
        (claims.named(&options.lower, Role::Lower)?, claims.named(&options.upper, Role::Upper)?);
    let dates = (claims.named(&options.from, Role::From)?, claims.named(&options.to, Role::To)?);
    Ok(Some(match (time, ends, dates) {
        (None, (None, None), (None, None)) => return Ok(None),
        (Some(time), (None, None), (None, None)) => Times::Column(time),
        (None, (Some(lower), Some(upper)), (None, None)) => Times::Interval(lower, upper),
        (None, (None, None), (Some(from), Some(to))) => {
            Times::Dates(Dates::new(claims, from, to, options)?)
        }
        _ => {
            return Err(Problem::options("the times must be named in one way, and in full")
                .help("give `time`, or `lower` and `upper`, or `from` and `to`"));
        }
    }))
}
