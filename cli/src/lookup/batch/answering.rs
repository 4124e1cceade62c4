//! Looks up a batch's rows, and writes them back.

use super::columns::{ADDED, Columns};
use super::file::{File, at_line};
use crate::simulation::FactorFlags;
use crate::simulation::progress::Bar;
use crate::{output, query};
use anyhow::{Context, Result};
use std::path::Path;
use weibull_lookup::query::{Query, Spelling};
use weibull_lookup::{Factor, Options};
use weibull_report::factors::{self, Error, Simulations};
use weibull_report::{Number, csv_text};

/// How many rows' queries are in memory at once, counting each listed rank as a tenth of one.
const ROWS_A_STEP: usize = 1 << 15;

/// Nothing is written unless every row has an answer.
pub fn run(path: &Path, flags: &FactorFlags) -> Result<()> {
    let options = flags.options()?;
    let mut file = File::open(path)?;
    let columns = Columns::of(&mut file)?;
    let mut batch = Batch { file, columns };
    let mut answers = batch.look_up(&options)?;
    let is_simulated = answers.contains(&None);
    flags.remark_on(is_simulated);
    if is_simulated {
        batch.simulate(&mut answers, &options)?;
    }
    batch.write(answers.into_iter().flatten()).context("cannot write to standard output")
}

struct Batch {
    file: File,
    columns: Columns,
}

impl Batch {
    /// Checks every row, and answers those that need no simulation.
    fn look_up(&mut self, options: &Options) -> Result<Vec<Option<Factor>>> {
        let (bar, rows) = (Bar::default(), self.columns.rows);
        let (mut answers, mut simulations, mut doubt) =
            (Vec::with_capacity(rows), Simulations::default(), None);
        self.in_steps(
            |_| true,
            |queries| {
                let mut progress = within(&bar, answers.len(), queries.len(), rows);
                let found = factors::from_tables(queries, options, &mut progress)?;
                for (i, (query, answer)) in queries.iter().zip(&found).enumerate() {
                    doubt = doubt.or_else(|| factors::doubt(query));
                    if answer.is_none() {
                        simulations.add(i, query, options)?;
                    }
                }
                answers.extend(found);
                Ok(())
            },
        )?;
        doubt.into_iter().for_each(output::note);
        Ok(answers)
    }

    fn simulate(&mut self, answers: &mut [Option<Factor>], options: &Options) -> Result<()> {
        let is_pending: Vec<bool> = answers.iter().map(Option::is_none).collect();
        let (bar, total) = (Bar::default(), is_pending.iter().filter(|&&is| is).count());
        let (mut pending, mut done) = (answers.iter_mut().filter(|answer| answer.is_none()), 0);
        self.in_steps(
            |row| is_pending[row],
            |queries| {
                let found = factors::answers(
                    queries,
                    options,
                    &mut within(&bar, done, queries.len(), total),
                )?;
                done += queries.len();
                found
                    .into_iter()
                    .zip(&mut pending)
                    .for_each(|(factor, answer)| *answer = Some(factor));
                Ok(())
            },
        )
    }

    /// Hands over the queries of the wanted rows, some at a time, and names the line of any error.
    fn in_steps(
        &mut self,
        is_wanted: impl Fn(usize) -> bool,
        mut step: impl FnMut(&[&Query]) -> Result<(), Error>,
    ) -> Result<()> {
        let name = self.file.name.clone();
        let mut flush = |held: &mut Vec<(Query, usize)>| {
            let outcome = step(&held.iter().map(|(query, _)| query).collect::<Vec<_>>());
            outcome.map_err(|error| match error {
                Error::Query(i, _) => {
                    at_line(query::failure(error, Spelling::Names), &name, held[i].1)
                }
                _ => query::failure(error, Spelling::Names).into(),
            })?;
            held.clear();
            anyhow::Ok(())
        };
        let (mut held, mut weight, mut index) = (Vec::new(), 0, 0);
        self.file.each_row(|row| {
            if is_wanted(index) {
                let query =
                    self.columns.query(&row.cells).map_err(|why| at_line(why, &name, row.line))?;
                weight += 1 + query.observed().len() / 10;
                held.push((query, row.line));
            }
            index += 1;
            if weight >= ROWS_A_STEP {
                weight = 0;
                flush(&mut held)?;
            }
            Ok(())
        })?;
        flush(&mut held)
    }

    /// Writes CSV, unless its commas would not open where the file came from.
    fn write(&mut self, mut answers: impl Iterator<Item = Factor>) -> Result<()> {
        let decimal_commas = self.columns.has_decimal_commas && self.file.separator != b',';
        let keeps_separator = decimal_commas || self.file.separator == b';';
        let mut writer = csv::WriterBuilder::new()
            .delimiter(if keeps_separator { self.file.separator } else { b',' })
            .from_writer(std::io::stdout().lock());
        let mut write = |cells: &csv::StringRecord, added: [&str; 3]| {
            let copied = cells.iter().try_for_each(|cell| writer.write_field(&*csv_text(cell)));
            // A closed pipe is known by its own error.
            copied.and_then(|()| writer.write_record(added)).map_err(|error| {
                match error.into_kind() {
                    csv::ErrorKind::Io(error) => error.into(),
                    other => anyhow::anyhow!("{other:?}"),
                }
            })
        };
        write(&self.file.header, ADDED)?;
        self.file.each_row(|row| {
            let answer = answers.next().context("a row has no answer")?;
            let [value, error] = [answer.value, answer.error].map(|number| {
                let digits = Number::exact(number).to_string();
                if decimal_commas { digits.replace('.', ",") } else { digits }
            });
            write(&row.cells, [&value, &error, &answer.source.to_string()])
        })?;
        Ok(writer.flush()?)
    }
}

/// Shows the progress of one step as that of the whole file.
fn within(bar: &Bar, done: usize, step: usize, total: usize) -> impl FnMut(&str, f64) -> bool {
    move |stage, fraction| {
        bar.reporter()(stage, (done as f64 + fraction * step as f64) / total as f64)
    }
}
