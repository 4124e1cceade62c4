//! Matching text against the lists.

/// Whether `word` is in a list that is separated by spaces.
pub fn listed(list: &str, word: &str) -> bool {
    // Most words are in no list, which a plain search shows sooner.
    list.contains(word) && list.split_ascii_whitespace().any(|entry| entry == word)
}

/// The words of a name in lower case: `timeToFailure (h)` has four.
pub fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut after_lower_case = false;
    for c in name.chars() {
        if !c.is_alphanumeric() || (c.is_uppercase() && after_lower_case) {
            spaced.push(' ');
        }
        spaced.extend(c.to_lowercase().filter(|_| c.is_alphanumeric()));
        after_lower_case = c.is_lowercase();
    }
    spaced.split_whitespace().map(String::from).collect()
}

/// A name without its letter case, spaces and punctuation.
pub fn key(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// A label without its digits, which is the same for `W1` and `W2`.
pub fn letters(label: &str) -> String {
    label.replace(|c: char| c.is_ascii_digit(), "")
}
