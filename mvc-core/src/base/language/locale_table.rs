//! The notation of each locale.
//!
//! These are facts from the Unicode CLDR, version 48, for Latin digits, as JavaScript's
//! `Intl.NumberFormat` gives them. A region is listed only if it differs from its language.

use super::locale::Grouping::{self, Threes, ThreesFromFiveDigits, TwosAndThree};
use super::locale::Notation;

const NO_BREAK_SPACE: char = '\u{a0}';
const NARROW_NO_BREAK_SPACE: char = '\u{202f}';
const ARABIC_COMMA: char = '\u{60c}';

/// A notation, and the locales that use it.
struct Row {
    notation: Notation,
    names: &'static str,
}

const fn notation(decimal_sign: char, group_sign: char, grouping: Grouping) -> Notation {
    Notation {
        decimal_sign,
        group_sign,
        grouping,
    }
}

/// Returns the notation of the locale with just this name, such as `de` or `de-CH`.
pub(super) fn notation_of(name: &str) -> Option<Notation> {
    let row = ROWS
        .iter()
        .find(|row| row.names.split(' ').any(|listed| listed == name))?;
    Some(row.notation)
}

const ROWS: &[Row] = &[
    Row {
        notation: notation('.', ',', Threes),
        names: "ak am ar bm bo ce ckb cy en es-BR es-BZ es-CU es-DO es-GT es-HN es-MX es-NI \
            es-PA es-PE es-PR es-SV es-US es-419 fa fil ga gd gv ha he ig ii ja ki kk-CN km \
            kn ko ku-IQ kw lg mg mi mn ms mt my nd om pa-PK qu sd si sn so st sw ta-MY ta-SG \
            th ti to ug ur yi yo yue zh zu",
    },
    Row {
        notation: notation('.', ',', TwosAndThree),
        names: "as bn dz en-IN gu hi kok ml mr ne or pa sa ta te",
    },
    Row {
        notation: notation('.', ',', ThreesFromFiveDigits),
        names: "ee",
    },
    Row {
        notation: notation('.', '\'', Threes),
        names: "de-CH de-LI en-CH tn",
    },
    Row {
        notation: notation('.', '\'', ThreesFromFiveDigits),
        names: "it-CH",
    },
    Row {
        notation: notation('.', ARABIC_COMMA, Threes),
        names: "ks",
    },
    Row {
        notation: notation('.', NO_BREAK_SPACE, Threes),
        names: "ba xh",
    },
    Row {
        notation: notation(',', '.', Threes),
        names: "ar-DZ ar-LB ar-LY ar-MA ar-MR ar-TN ast az bs ca da de el en-AT en-BE en-DE \
            en-DK en-ES en-ID en-IT en-NL en-PL en-RO en-SI es-AR es-BO es-CL es-CO es-EC \
            es-PY es-UY es-VE eu fo fr-LU fr-MA fy gl hr id is jv kl ku lb ln lo lu mk ms-BN \
            ms-ID nl ps pt qu-BO rn ro rw sc sg sr su sw-CD tr uz-AF vi wo",
    },
    Row {
        notation: notation(',', '.', ThreesFromFiveDigits),
        names: "es ia it sl",
    },
    Row {
        notation: notation(',', NARROW_NO_BREAK_SPACE, Threes),
        names: "en-FR en-GE eo fr rm",
    },
    Row {
        notation: notation(',', NO_BREAK_SPACE, Threes),
        names: "af br cs cv de-AT en-CZ en-EE en-FI en-HU en-LT en-LV en-NO en-PT en-SE en-SK \
            en-UA en-ZA es-CR ff fi fr-CA kab kk ky lt nb nn no oc os pt-AO ru se sk sv tg \
            tk tt uk uz",
    },
    Row {
        notation: notation(',', NO_BREAK_SPACE, ThreesFromFiveDigits),
        names: "be bg et hu hy ie ka lv pl pt-CH pt-CV pt-GQ pt-GW pt-LU pt-MO pt-MZ pt-PT pt-ST \
            pt-TL ru-UA sq",
    },
];
