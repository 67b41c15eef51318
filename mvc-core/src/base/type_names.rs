//! The names by which messages, inspectors and the tracer call a type.

/// Returns a type's name without module paths, as in `Vec<String>`.
pub(crate) fn short_name(full: &str) -> String {
    if full.ends_with('}')
        && let Some((function, _)) = full.split_once("::{{closure}}")
    {
        return format!("a closure in {}", function_name(function));
    }
    let is_in_path = |c: char| c.is_alphanumeric() || matches!(c, '_' | ':');
    full.split_inclusive(|c| !is_in_path(c))
        .map(|path| path.rsplit("::").next().unwrap_or(path))
        .collect()
}

/// Returns the end of a function's path, with its type if it is a method.
fn function_name(path: &str) -> String {
    let path = without_parameters(path);
    let mut segments = path.rsplit("::");
    let name = segments.next().unwrap_or_default();
    match segments.next() {
        Some(owner) if owner.starts_with(char::is_uppercase) => format!("{owner}::{name}"),
        _ => name.into(),
    }
}

/// Returns `path` without anything that is in angle brackets.
fn without_parameters(path: &str) -> String {
    let mut kept = String::new();
    let mut depth = 0;
    for character in path.chars() {
        match character {
            '<' => depth += 1,
            '>' if depth > 0 => depth -= 1,
            _ if depth == 0 => kept.push(character),
            _ => {}
        }
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::short_name;

    #[test]
    fn names_lose_their_paths_at_every_level() {
        let name = std::any::type_name::<Vec<(String, Option<u8>)>>();
        assert_eq!(short_name(name), "Vec<(String, Option<u8>)>");
    }

    #[test]
    fn a_closure_is_named_for_the_function_that_it_is_in() {
        assert_eq!(
            short_name("app::open::{{closure}}::{{closure}}"),
            "a closure in open"
        );
        assert_eq!(
            short_name("app::Lamp<u8>::on<alloc::string::String>::{{closure}}"),
            "a closure in Lamp::on"
        );
        assert_eq!(
            short_name("a::<impl a::View<'_>>::follow<app::open::{{closure}}>::{{closure}}"),
            "a closure in follow"
        );
    }
}
