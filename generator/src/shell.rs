//! Words for a POSIX shell, in scripts and in the commands that errors suggest.

use std::ffi::OsStr;

/// `text` as one word that the shell passes on unchanged.
pub fn quote(text: impl AsRef<OsStr>) -> String {
    let text = text.as_ref().to_string_lossy();
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_./:,=+".contains(c);
    if !text.is_empty() && text.chars().all(is_plain) {
        text.into_owned()
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::quote;

    #[test]
    fn the_shell_gets_back_every_word() {
        for word in ["", "plain", "two words", "it's \"so\"", "$(echo x) `y` \\ *\n#~;"] {
            let script = format!("printf %s {}", quote(word));
            let output = std::process::Command::new("sh").args(["-c", &script]).output().unwrap();
            assert_eq!(output.stdout, word.as_bytes());
        }
    }
}
