use crate::{masked, printed, weibull};

/// The words, the counts and the rows that are listed, without decimals or the tables' version.
fn conclusions(page: &str) -> Vec<String> {
    let words: Vec<&str> = page.split_whitespace().filter(|word| !word.starts_with("--")).collect();
    let page = masked(&words.join(" "), |number| number.contains('.'));
    let version = page.find("with tables").unwrap();
    page[version..].split(' ').skip(3).map(str::to_owned).collect()
}

#[test]
fn the_committed_audit_is_current_in_its_conclusions() {
    let fresh = conclusions(&printed(&mut weibull("audit")));
    let committed = conclusions(include_str!("../../../docs/published-tables.md"));
    let same = fresh.iter().zip(&committed).take_while(|(a, b)| a == b).count();
    let context =
        fresh[same.saturating_sub(12)..].iter().take(24).cloned().collect::<Vec<_>>().join(" ");
    assert!(fresh == committed, "run `weibull audit --output docs/published-tables.md`: {context}");

    // A separate program finds as many.
    let fresh = fresh.join(" ");
    assert!(
        fresh.contains("317 are within 2%") && fresh.contains("These 4 are taken for misprints")
    );
    assert!(fresh.contains("356 are above ours and 0 below, which is a bias"));
}
