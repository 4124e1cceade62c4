//! The interface of commit 077dd84, which every later one must keep. `.ci/record_interface.py`
//! recorded it.

/// Uses every public type, field, variant, trait and function as it was released, so this test
/// does not compile after a break.
#[rustfmt::skip]
#[allow(dead_code, non_snake_case, clippy::all, reason = "it is compiled, and never run")]
mod rust;

use assert_cmd::Command;

/// Whether a command takes a flag, with each of these words as its value.
fn is_taken(line: &str) -> bool {
    let words: Vec<&str> = line.split(' ').collect();
    let (flag, values) = words.split_at(2);
    let said = |value: Option<&str>| {
        let mut weibull = Command::new(env!("CARGO_BIN_EXE_weibull"));
        let run = weibull.args(flag).args(value).arg("--help").output().unwrap();
        String::from_utf8_lossy(&run.stderr).into_owned()
    };
    !said(None).contains(&format!("unexpected argument '{}'", flag[1]))
        && values.iter().all(|value| said(Some(value)).is_empty())
}

#[test]
fn every_released_flag_is_taken_with_each_of_its_words() {
    assert!(!is_taken("fit --never") && !is_taken("fit --side lower never"));
    let lines = include_str!("flags.txt").lines();
    assert!(lines.clone().count() > 100);
    assert_eq!(lines.filter(|line| !is_taken(line)).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn every_released_c_declaration_is_in_the_header() {
    let header = include_str!("../../../bindings/c/include/weibull.h");
    let code = header.split("/*").map(|part| part.split_once("*/").map_or(part, |(_, code)| code));
    let code = code.flat_map(str::lines).map(|line| line.split("//").next().unwrap());
    let code = code.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ");
    let declarations = include_str!("c.txt").lines();
    assert!(declarations.clone().count() > 25);
    for declaration in declarations {
        // An enumeration may grow at its end.
        let grows = declaration.split(" {").next().unwrap().contains("enum");
        let kept = declaration.split('}').next().filter(|_| grows).unwrap_or(declaration);
        assert!(code.contains(kept), "{declaration}");
    }
}
