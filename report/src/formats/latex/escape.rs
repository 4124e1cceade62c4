//! Text and formulas as LaTeX source that pdflatex takes, whatever they hold.

use crate::text::{Span, Text};

const HAT: char = '\u{302}';

/// Characters that LaTeX has only in math mode.
#[rustfmt::skip]
const SYMBOLS: &[(char, &str)] = &[
    ('α', r"\alpha"), ('β', r"\beta"), ('γ', r"\gamma"), ('δ', r"\delta"), ('ε', r"\varepsilon"),
    ('ζ', r"\zeta"), ('η', r"\eta"), ('θ', r"\theta"), ('κ', r"\kappa"), ('λ', r"\lambda"),
    ('μ', r"\mu"), ('ν', r"\nu"), ('ξ', r"\xi"), ('π', r"\pi"), ('ρ', r"\rho"), ('σ', r"\sigma"),
    ('τ', r"\tau"), ('φ', r"\varphi"), ('χ', r"\chi"), ('ψ', r"\psi"), ('ω', r"\omega"),
    ('Γ', r"\Gamma"), ('Δ', r"\Delta"), ('Λ', r"\Lambda"), ('Σ', r"\Sigma"), ('Ω', r"\Omega"),
    ('−', "-"), ('±', r"\pm"), ('×', r"\times"), ('·', r"\cdot"), ('≤', r"\le"), ('≥', r"\ge"),
    ('≈', r"\approx"), ('≠', r"\ne"), ('∞', r"\infty"), ('√', r"\surd"), ('→', r"\to"),
    ('†', r"\dagger"), ('₀', "{}_0"), ('₁', "{}_1"), ('₂', "{}_2"), ('₃', "{}_3"), ('₄', "{}_4"),
    ('²', "{}^2"), ('³', "{}^3"), ('<', "<"), ('>', ">"), ('|', "|"),
];

/// Letters and signs that pdflatex reads as UTF-8 in its default font encoding.
const READ_AS_IS: &str = "¡£§©®°µ¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ\
    ĀāĂăĆćČčĎďĒēĖėĚěĞğĪīİıŁłŃńŇňŌōŐőŒœŘřŚśŞşŠšŢţŤťŪūŮůŰűŸŹźŻżŽž–—‘’“”…€™";

/// Characters that it reads only in the T1 font encoding.
const READ_IN_T1: &str = "\"«»ÐÞðþĄąĐđĘęĮįŲų‚„‹›";

fn symbol(c: char) -> Option<&'static str> {
    SYMBOLS.iter().find(|entry| entry.0 == c).map(|entry| entry.1)
}

pub(crate) fn escape(text: &Text) -> String {
    let span = |span: &Span| match span {
        Span::Literal(words) => literal(words),
        Span::Formula(source) => format!("${}$", formula(source)),
    };
    text.0.iter().map(span).collect()
}

fn literal(words: &str) -> String {
    let mut out = String::new();
    let mut chars = words.chars().peekable();
    while let Some(c) = chars.next() {
        let hatted = chars.next_if_eq(&HAT).is_some();
        match (c, symbol(c)) {
            (_, Some(name)) if hatted => out += &format!(r"\ensuremath{{\hat{{{name}}}}}"),
            (_, Some(name)) => out += &format!(r"\ensuremath{{{name}}}"),
            _ if hatted && c.is_ascii_alphabetic() => out += &format!(r"\^{{{c}}}"),
            ('#' | '$' | '%' | '&' | '_' | '{' | '}', _) => out.extend(['\\', c]),
            ('\\', _) => out += r"\textbackslash{}",
            ('~', _) => out += r"\textasciitilde{}",
            ('^', _) => out += r"\textasciicircum{}",
            ('`', _) => out += r"\textasciigrave{}",
            // After the `\\` or rule that ends a row, these would be read as its options.
            ('[' | ']' | '*', _) => out.extend(['{', c, '}']),
            // Doubled, these are ligatures.
            ('-' | '\'' | ',', _) if chars.peek() == Some(&c) => out.extend([c, '{', '}']),
            _ if c.is_control() || c.is_whitespace() => out.push(' '),
            ('"', _) => out += r"{\fontencoding{T1}\selectfont\textquotedbl}",
            _ if READ_IN_T1.contains(c) => {
                out += &format!(r"{{\fontencoding{{T1}}\selectfont {c}}}")
            }
            _ if c.is_ascii() || READ_AS_IS.contains(c) => out.push(c),
            // XeLaTeX and LuaLaTeX take any character. pdflatex would stop, so it gets the code.
            _ => out += &format!(r"\ifdefined\Umathcode {c}\else{{[U+{:04X}]}}\fi{{}}", c as u32),
        }
    }
    out
}

fn formula(source: &str) -> String {
    let mut out = String::new();
    let mut chars = source.chars().peekable();
    while let Some(c) = chars.next() {
        let mut atom = symbol(c).map_or_else(|| c.to_string(), str::to_owned);
        if c.is_ascii_alphabetic() {
            atom.extend(std::iter::from_fn(|| chars.next_if(char::is_ascii_alphabetic)));
            match atom.as_str() {
                "ln" | "exp" | "max" | "min" => atom.insert(0, '\\'),
                word if word.len() > 1 => atom = format!(r"\mathrm{{{word}}}"),
                _ => {}
            }
        }
        if chars.next_if_eq(&HAT).is_some() {
            atom = format!(r"\hat{{{atom}}}");
        }
        match c {
            '√' => out += &format!(r"\sqrt{{{}}}", chars.next().unwrap_or(' ')),
            '%' | '#' | '&' => out.extend(['\\', c]),
            '₀'..='₄' | '²' | '³' => out += atom.trim_start_matches("{}"),
            _ if atom.starts_with('\\') && chars.peek().is_some_and(char::is_ascii_alphabetic) => {
                out.extend([&atom, " "]);
            }
            _ => out += &atom,
        }
    }
    out
}
