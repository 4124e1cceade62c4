//! The user's options for `sbatch`, some of which would clash with ours.
//!
//! They are read as `sbatch` reads them: long names may be cut short, and letters may be joined.

use anyhow::{Result, bail, ensure};

/// What is done with an option.
#[derive(Clone, Copy, PartialEq)]
enum Use {
    Pass,
    /// It would hide the job's id.
    Drop,
    /// It would hold up the jobs that follow.
    MergeOnly,
    Cluster,
    Nodes,
    Refuse(&'static str),
}

const NO_JOB: Use = Use::Refuse("with it no job is submitted; leave out --submit for a dry run");

/// A letter, a name, the shortest form of it that `sbatch` takes, whether a value must follow, and
/// its use. Others are passed on, and are taken to have a value if a word follows them.
const KNOWN: &[(Option<char>, &str, &str, bool, Use)] = &[
    (Some('Q'), "quiet", "qu", false, Use::Drop),
    (Some('W'), "wait", "wait", false, Use::MergeOnly),
    (Some('M'), "clusters", "cluster", true, Use::Cluster),
    (Some('N'), "nodes", "nodes", true, Use::Nodes),
    (Some('a'), "array", "ar", true, Use::Refuse("--shards and --max-running set the array")),
    (None, "wrap", "wr", true, Use::Refuse("it would replace the job's script")),
    (None, "test-only", "te", false, NO_JOB),
    (None, "usage", "usa", false, NO_JOB),
    (Some('h'), "help", "he", false, NO_JOB),
    (Some('V'), "version", "vers", false, NO_JOB),
    (Some('H'), "hold", "ho", false, Use::Pass),
    (Some('O'), "overcommit", "overc", false, Use::Pass),
    (Some('s'), "oversubscribe", "overs", false, Use::Pass),
    (Some('v'), "verbose", "verb", false, Use::Pass),
    (None, "exclusive", "exclus", false, Use::Pass),
    (None, "nice", "ni", false, Use::Pass),
    (None, "no-kill", "no-k", false, Use::Pass),
    (None, "no-requeue", "no-r", false, Use::Pass),
    (None, "requeue", "req", false, Use::Pass),
    (None, "parsable", "pars", false, Use::Pass),
];

#[derive(Debug, Default, PartialEq)]
pub struct Options {
    /// For every call of `sbatch`.
    pub(super) all: Vec<String>,
    pub(super) merge_only: Vec<String>,
    /// The cluster, if it is not the local one.
    pub(super) cluster: Option<String>,
}

impl Options {
    pub fn sort(words: impl IntoIterator<Item = String>) -> Result<Self> {
        let (mut options, mut words) = (Self::default(), words.into_iter().peekable());
        let mut rest = None;
        while let Some(word) = rest.take().or_else(|| words.next()) {
            let (mut word, known, mut value) = match word.strip_prefix('-') {
                None | Some("" | "-") => bail!(
                    "`{word}` is not an option, and sbatch would take it for the job's script\n\
                     help: join a value to its option, as in --nice=100"
                ),
                Some(long) if long.starts_with('-') => {
                    let (name, value) = long[1..].split_once('=').unzip();
                    let name = name.unwrap_or(&long[1..]);
                    let known =
                        KNOWN.iter().find(|o| o.1.starts_with(name) && name.starts_with(o.2));
                    (vec![word.clone()], known, value.map(str::to_owned))
                }
                Some(letters) => {
                    let mut letters = letters.chars();
                    let letter = letters.next();
                    let (known, tail) = (KNOWN.iter().find(|o| o.0 == letter), letters.as_str());
                    let tail = Some(tail.to_owned()).filter(|tail| !tail.is_empty());
                    if known.is_some_and(|known| !known.3) {
                        rest = tail.map(|tail| format!("-{tail}"));
                        (vec![word[..2].to_owned()], known, None)
                    } else {
                        (vec![word.clone()], known, tail)
                    }
                }
            };
            if value.is_none() && known.is_none_or(|known| known.3) {
                value = words.next_if(|next| known.is_some() || !next.starts_with('-'));
                word.extend(value.clone());
            }
            options.take(word, known.map_or(Use::Pass, |known| known.4), value)?;
        }
        Ok(options)
    }

    fn take(&mut self, words: Vec<String>, usage: Use, value: Option<String>) -> Result<()> {
        let refusal = |reason| format!("sbatch cannot be given {}: {reason}", words.join(" "));
        match usage {
            Use::Pass => {}
            Use::Drop => return Ok(()),
            Use::MergeOnly => {
                self.merge_only.extend(words);
                return Ok(());
            }
            Use::Refuse(reason) => bail!(refusal(reason)),
            Use::Nodes => ensure!(
                matches!(value.as_deref(), Some("1" | "1-1")),
                refusal("a task runs on one node; --shards spreads the run over many")
            ),
            Use::Cluster => {
                self.cluster = value.filter(|name| name != "all" && !name.contains(','));
                ensure!(
                    self.cluster.is_some(),
                    refusal("the merge can wait only for jobs of its own cluster, so name one")
                );
            }
        }
        self.all.extend(words);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sort(words: &str) -> Result<Options> {
        Options::sort(words.split(' ').map(str::to_owned))
    }

    #[test]
    fn quiet_goes_in_every_spelling_and_values_stay() {
        let options =
            sort("--quiet --qui -Q -vQs -qQ --qos low -J Q --comment=-Q -QWM far").unwrap();
        assert_eq!(options.all.join(" "), "-v -s -qQ --qos low -J Q --comment=-Q -M far");
        assert_eq!(options.merge_only, ["-W"]);
        assert_eq!(options.cluster.as_deref(), Some("far"));
    }

    #[test]
    fn names_that_only_begin_alike_are_passed_on() {
        let words = "--wait-all-nodes=1 --cluster-constraint=x --nodelist=a --account a -N1 --x11";
        assert_eq!(sort(words).unwrap().all.join(" "), words);
    }

    #[test]
    fn what_would_break_the_run_is_refused_with_its_cause() {
        for (words, cause) in [
            ("--array=1-3", "--shards"),
            ("-va 1-3", "--shards"),
            ("--wrap true", "script"),
            ("--test", "no job"),
            ("--nice 100", "`100` is not an option"),
            ("--qos=low : --qos=high", "`:` is not an option"),
            ("--", "not an option"),
            ("-N 2", "one node"),
            ("--clusters=a,b", "name one"),
        ] {
            let error = sort(words).unwrap_err().to_string();
            assert!(error.contains(cause), "{words}: {error}");
        }
    }
}
