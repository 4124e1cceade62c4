//! Reads the files of published figures, which hold no quoted fields.

use std::collections::HashMap;
use std::str::FromStr;

#[derive(Debug)]
pub struct Row(HashMap<&'static str, &'static str>);

impl Row {
    pub fn text(&self, column: &str) -> &'static str {
        self.0[column]
    }

    pub fn real(&self, column: &str) -> f64 {
        parse(self.text(column))
    }

    pub fn count(&self, column: &str) -> u64 {
        parse(self.text(column))
    }
}

pub fn parse<T: FromStr>(text: &str) -> T {
    text.parse().unwrap_or_else(|_| panic!("{text:?} is not a number"))
}

pub fn rows(file: &'static str) -> Vec<Row> {
    let (header, body) = file.split_once('\n').unwrap();
    body.lines().map(|line| Row(header.trim().split(',').zip(line.split(',')).collect())).collect()
}
