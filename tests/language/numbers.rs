//! Writing and reading numbers in a locale.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::*;

/// One locale for each notation.
const NAMES: [&str; 12] = [
    "en", "de", "de-AT", "de-CH", "fr", "es", "pl", "hi", "it-CH", "xh", "ee", "ks",
];

#[test]
fn each_locale_has_its_signs_and_groups() {
    for (name, thousands, millions) in [
        ("en_US.UTF-8", "1,234", "-1,234,567.5"),
        ("de_DE@euro", "1.234", "-1.234.567,5"),
        ("DE_ch", "1'234", "-1'234'567.5"),
        ("de-XX", "1.234", "-1.234.567,5"),
        ("fr", "1\u{202f}234", "-1\u{202f}234\u{202f}567,5"),
        ("es", "1234", "-1.234.567,5"),
        ("es-419", "1,234", "-1,234,567.5"),
        ("en-Latn-IN", "1,234", "-12,34,567.5"),
    ] {
        assert_eq!(locale(name).format(1234), thousands, "{name}");
        assert_eq!(locale(name).format(-1_234_567.5), millions, "{name}");
    }
    for name in ["", "C", "POSIX", "C.UTF-8", "zz-DE", "de en", "ö-ööö", "-"] {
        assert_eq!(Locale::named(name), None, "{name}");
    }
}

#[test]
fn what_is_no_plain_number_is_left_as_it_prints() {
    for text in ["inf", "NaN", "", "-", "1.2.3", "v1.5", "01234"] {
        assert_eq!(locale("de").format(text), text);
    }
    assert_eq!(Locale::default().format(1234.5), "1234.5");
}

#[test]
fn a_number_is_read_as_its_locale_means_it() {
    for (name, text, number) in [
        ("en", "1,234", 1234.0),
        ("en", "1.234", 1.234),
        ("de", "1,234", 1.234),
        ("de", "1.234", 1234.0),
        ("de", " \u{2212}1 234,5 ", -1234.5),
        ("de", "+,5e1", 5.0),
        ("de", "7,", 7.0),
        ("fr", "1 234,5", 1234.5),
        ("fr", "2.5", 2.5),
        ("de-CH", "1’234,5", 1234.5),
        ("hi", "1,23,456", 123_456.0),
        ("hi", "123,456", 123_456.0),
    ] {
        assert_eq!(locale(name).parse(text), Ok(number), "{text} in {name}");
    }
    assert_eq!(locale("de").parse("12.000"), Ok(12_000_u32));
    assert_eq!(locale("de").parse("1.234"), Ok(String::from("1.234")));
}

#[test]
fn a_sign_that_is_out_of_place_is_refused_with_an_example() {
    let reason = |name, text| locale(name).parse::<f64>(text).unwrap_err().to_string();
    for text in [
        "2.5", ".5", "0.125", "1.2345", "1234.567", "1,234.5", "1,2,3", "2.5e3", "1 2",
    ] {
        let expected = "A separator is out of place. Write numbers like 12.345,67.";
        assert_eq!(reason("de", text), expected, "{text}");
    }
    assert!(reason("en", "2,5").ends_with("like 12,345.67."));
    assert!(reason("fr", "1.234").starts_with("A separator"));
    for text in ["", ",", "-", "nan", "inf", "12x", "1e"] {
        assert_eq!(reason("de", text), "This must be a number.", "{text}");
    }
    assert_eq!(reason("de", "1e999"), "This number is too large.");
    for text in ["2.5", "2,5", "1,000"] {
        let refusal = locale("de").parse::<u32>(text).unwrap_err();
        assert_eq!(
            refusal.to_string(),
            "This must be a whole number, in digits alone."
        );
    }
}

#[test]
fn an_amount_is_exact_and_is_never_rounded() {
    let german = locale("de");
    assert_eq!(german.format_fixed(-5, 2), "-0,05");
    assert_eq!(german.format_fixed(123_456, 0), "123.456");
    assert_eq!(Locale::default().format_fixed(123_456, 2), "1234.56");
    assert_eq!(german.parse_fixed("-,5", 2), Ok(-50));
    assert_eq!(Locale::default().parse_fixed(" 12.5 ", 2), Ok(1250));
    assert_eq!(Locale::default().parse_fixed("1.234,5", 2), Ok(123_450));

    for (text, reason) in [
        ("1,005", "This can have at most 2 decimal places."),
        (
            "2.50",
            "A separator is out of place. Write numbers like 12.345,67.",
        ),
        ("92.233.720.368.547.758,08", "This number is too large."),
        ("1e3", "This must be a number."),
        ("--1", "This must be a number."),
        ("", "This must be a number."),
    ] {
        assert_eq!(
            german.parse_fixed(text, 2).unwrap_err().to_string(),
            reason,
            "{text}"
        );
    }
    assert!(Locale::default().parse_fixed("1,234", 3).is_err());
}

fn locales() -> impl Strategy<Value = Locale> {
    let mut locales = NAMES.map(locale).to_vec();
    locales.push(Locale::default());
    prop::sample::select(locales)
}

/// Integers of every length. Evenly chosen ones would nearly all be huge.
fn integers() -> impl Strategy<Value = i64> {
    let any_length = (any::<i64>(), 0..64).prop_map(|(bits, shift)| bits >> shift);
    prop_oneof![20 => any_length, 1 => Just(i64::MIN), 1 => Just(i64::MAX)]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(1),
        ..ProptestConfig::default()
    })]

    #[test]
    fn what_is_written_reads_back_the_same(
        locale in locales(),
        whole in integers(),
        decimals in 0..6_u8,
        float in any::<f64>(),
    ) {
        prop_assert_eq!(locale.parse(&locale.format(whole)), Ok(whole));
        let amount = locale.format_fixed(whole, decimals);
        prop_assert_eq!(locale.parse_fixed(&amount, decimals), Ok(whole));
        for float in [float, whole as f64 / 10_f64.powi(decimals.into())] {
            prop_assert_eq!(locale.parse(&locale.format(float)), Ok(float));
        }
    }

    #[test]
    fn an_amount_and_a_float_agree_on_what_is_typed(
        locale in locales(),
        text in "[-+]?[0-9]{0,4}([., '’][0-9]{0,4}){0,2}",
    ) {
        let amount = locale.parse_fixed(&text, 4).map(|units| units as f64 / 1e4);
        prop_assert_eq!(amount.ok(), locale.parse::<f64>(&text).ok());
    }
}
