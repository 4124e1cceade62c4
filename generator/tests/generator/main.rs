//! The generator, run as its users run it.

mod coverage;
#[cfg(unix)]
mod crashes;
mod formats;
mod reproduce;
mod shards;
mod shipped;
#[cfg(unix)]
mod slurm;
mod specs;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

const PROGRAM: &str = env!("CARGO_BIN_EXE_weibull-generator");

/// A fraction of a second's work, with both kernels.
const SMALL: &str = r#"
seed = 5

[[grid]]
name = "tolerance"
quantity = "tolerance"
r = [5, 12]
n_nodes = 5
p_nodes = 9
level_nodes = 7
tail = 0.001
replicates = 50000

[[grid]]
name = "fit"
quantity = "fit"
n = [6, 20]
level_nodes = 9
tail = 0.01
replicates = 700000
"#;

/// File names and their bytes.
type Files = BTreeMap<String, Vec<u8>>;

/// The grids of one undisturbed run of [`SMALL`].
static EXPECTED: LazyLock<Files> = LazyLock::new(|| {
    let desk = Desk::new(SMALL);
    desk.succeeds("run spec.toml --out out --threads 1");
    desk.files("out", "grid")
});

/// A scratch folder that holds `spec.toml`, and in which commands run.
struct Desk(tempfile::TempDir);

impl Desk {
    fn new(spec: &str) -> Self {
        let desk = Self(tempfile::tempdir().unwrap());
        desk.write("spec.toml", spec);
        desk
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), bytes).unwrap();
    }

    fn files(&self, folder: &str, extension: &str) -> Files {
        files(&self.path(folder), extension)
    }

    fn command(&self, words: &str) -> Command {
        let mut command = Command::new(PROGRAM);
        command.args(words.split_whitespace()).current_dir(self.0.path());
        command
    }

    fn succeeds(&self, words: &str) -> String {
        finish(&mut self.command(words), 0)
    }

    fn fails(&self, words: &str) -> String {
        finish(&mut self.command(words), 1)
    }
}

/// Standard output and then standard error, of a command that must exit with `code`.
fn finish(command: &mut Command, code: i32) -> String {
    let output = command.output().unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert_eq!(output.status.code(), Some(code), "{command:?}: {text}");
    text
}

fn files(folder: &Path, extension: &str) -> Files {
    let paths = std::fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path());
    let name = |path: &Path| path.file_name().unwrap().to_str().unwrap().to_owned();
    paths
        .filter(|path| path.extension().is_some_and(|found| found == extension))
        .map(|path| (name(&path), std::fs::read(&path).unwrap()))
        .collect()
}

fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

#[track_caller]
fn assert_says(text: &str, phrases: &[&str]) {
    assert!(phrases.iter().all(|phrase| text.contains(phrase)), "no {phrases:?} in:\n{text}");
}
