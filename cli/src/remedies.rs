//! The readings of a file that is in doubt, each as a whole line to run.

use weibull_analysis::{COMMANDS, Remedy};

/// A meaning longer than this stands on a line of its own.
const WIDEST_MEANING: usize = 32;

/// What every line repeats from the command that was typed.
#[derive(Debug, Clone, Default)]
pub struct Lines {
    pub files: Vec<String>,
    /// The flags that are the command's alone, each with its value.
    pub output: Vec<(&'static str, String)>,
}

impl Lines {
    /// What follows a message: a line break, and each reading's meaning beside its command.
    pub fn of(&self, remedies: &[Remedy]) -> String {
        let widths = remedies.iter().map(|remedy| remedy.meaning.chars().count() + 1);
        let widest = widths.max().unwrap_or(0);
        let line = |remedy: &Remedy| {
            let (meaning, command) = (format!("{}:", remedy.meaning), self.command(remedy));
            match widest <= WIDEST_MEANING {
                true => format!("\n  {meaning:widest$}  {command}"),
                false => format!("\n  {meaning}\n      {command}"),
            }
        };
        remedies.iter().map(line).collect()
    }

    fn command(&self, remedy: &Remedy) -> String {
        let mut request = remedy.options.clone();
        request.insert("file".into(), self.files.clone().into());
        request.extend(remedy.needs.iter().map(|&name| (name.into(), name.to_uppercase().into())));
        request
            .extend(self.output.iter().map(|(name, value)| ((*name).into(), value.clone().into())));
        let command = COMMANDS.iter().find(|command| command.name == remedy.command);
        command.map_or(String::new(), |command| command.line(&request))
    }
}
