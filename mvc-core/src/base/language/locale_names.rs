//! The names of locales, and which the user has chosen.

/// Returns the name of the locale that the user wants for a category, such as `LC_NUMERIC`.
pub(super) fn for_category(variable: &str) -> Option<String> {
    ["LC_ALL", variable, "LANG"]
        .into_iter()
        .find_map(|variable| std::env::var(variable).ok().filter(|name| !name.is_empty()))
        .or_else(sys_locale::get_locale)
}

/// Returns the names of the languages that the user reads, the best first.
pub(super) fn for_words() -> impl Iterator<Item = String> {
    sys_locale::get_locales()
}

/// Returns `name` in its usual spelling, and then ever wider names that cover it. For `zh_hant_tw`
/// those are `zh-Hant-TW`, `zh-TW`, `zh-Hant` and `zh`. An encoding or a variant is left off.
pub(super) fn widening(name: &str) -> Vec<String> {
    let name = name.split(['.', '@']).next().unwrap_or_default();
    let mut parts = name.split(['-', '_']).peekable();
    let language = parts.next().unwrap_or_default().to_ascii_lowercase();
    let script = parts
        .next_if(|part| part.len() == 4 && part.is_ascii())
        .map(|script| script[..1].to_ascii_uppercase() + &script[1..].to_ascii_lowercase());
    let region = parts
        .next_if(|part| matches!(part.len(), 2 | 3))
        .map(str::to_ascii_uppercase);

    let mut names = Vec::new();
    if let (Some(script), Some(region)) = (&script, &region) {
        names.push(format!("{language}-{script}-{region}"));
    }
    for part in [region, script].into_iter().flatten() {
        names.push(format!("{language}-{part}"));
    }
    names.push(language);
    names
}
