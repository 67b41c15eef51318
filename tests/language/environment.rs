//! Following the user's choice of language and locale. The variables belong to the whole process,
//! so each case runs in a process of its own.

#![cfg(target_os = "linux")]

use std::process::Command;

use crate::support::*;

/// The variable that tells a process that it is a case, and what it should find.
const EXPECTED: &str = "MVC_TEST_EXPECTED";

fn word_and_number() -> String {
    let files = [("de", GERMAN), ("pt_BR", "msgid \"No\"\nmsgstr \"Não\"")];
    let _app = Harness::open(|ui| Language::for_user(&files).unwrap().apply(ui));
    format!("{} {}", tr("No"), Locale::system().format(1234.5))
}

#[test]
fn the_variables_choose_the_language_and_the_locale() {
    if let Ok(expected) = std::env::var(EXPECTED) {
        assert_eq!(word_and_number(), expected);
        return;
    }
    for (variables, expected) in [
        ("", "No 1234.5"),
        ("LANG=de_CH.UTF-8", "Nein 1'234.5"),
        ("LANG=en_GB LC_NUMERIC=de_DE LC_ALL=", "No 1.234,5"),
        ("LANG=de_DE LC_NUMERIC=de_DE LC_ALL=C", "No 1234.5"),
        ("LANG=en_US LANGUAGE=fr:pt_BR:de", "Não 1,234.5"),
        ("LANG=de_DE LANGUAGE=pt_PT:en:de", "No 1.234,5"),
        ("LANG=zz_ZZ", "No 1234.5"),
    ] {
        let mut case = Command::new(std::env::current_exe().unwrap());
        for variable in ["LANGUAGE", "LC_ALL", "LC_MESSAGES", "LC_NUMERIC", "LANG"] {
            case.env_remove(variable);
        }
        let output = case
            .arg("the_variables_choose_the_language_and_the_locale")
            .envs(
                variables
                    .split(' ')
                    .filter_map(|setting| setting.split_once('=')),
            )
            .env(EXPECTED, expected)
            .output()
            .unwrap();
        let report = String::from_utf8_lossy(&output.stdout);
        assert!(report.contains("ok. 1 passed"), "{variables}: {report}");
    }
}
