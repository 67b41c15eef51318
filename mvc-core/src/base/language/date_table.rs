//! How each locale writes a date, and the day that its week starts on.
//!
//! These are facts from the Unicode CLDR, version 48, for the Gregorian calendar, as JavaScript's
//! `Intl` gives them. A region is listed only if it differs from its language.

use super::date_style::DateStyle;
use super::date_style::Order::{DayFirst, MonthFirst, YearFirst};

const MONDAY: u8 = 1;
const FRIDAY: u8 = 5;
const SATURDAY: u8 = 6;
const SUNDAY: u8 = 7;

/// A style, and the locales that use it.
struct Row {
    style: DateStyle,
    names: &'static str,
}

/// Returns the style of the locale with just this name, such as `en` or `en-GB`.
pub(super) fn style_of(name: &str) -> Option<DateStyle> {
    let row = ROWS
        .iter()
        .find(|row| row.names.split(' ').any(|listed| listed == name))?;
    Some(row.style)
}

const ROWS: &[Row] = &[
    Row {
        style: DateStyle::new(DayFirst, '-', MONDAY),
        names: "es-CL fy ia kk-CN mi nl qu-BO qu-EC rm wo yo",
    },
    Row {
        style: DateStyle::new(DayFirst, '-', FRIDAY),
        names: "en-MV",
    },
    Row {
        style: DateStyle::new(DayFirst, '-', SUNDAY),
        names: "as jv kok qu te",
    },
    Row {
        style: DateStyle::new(DayFirst, '.', MONDAY),
        names: "az ba be bg bs cs da de en-CH et fi fo fr-CH hr hy ie it-CH ka kk ku lb lv mk \
            nb nn no os pl ro ru se-FI sk sl sq sr sv-FI tk tr tt uk",
    },
    Row {
        style: DateStyle::new(DayFirst, '.', SATURDAY),
        names: "ku-SY",
    },
    Row {
        style: DateStyle::new(DayFirst, '.', SUNDAY),
        names: "he is",
    },
    Row {
        style: DateStyle::new(DayFirst, '/', MONDAY),
        names: "ar-AE ar-EH ar-ER ar-KM ar-LB ar-MA ar-MR ar-PS ar-SO ar-SS ar-TD ar-TN ast bm \
            br ca cy el en-AE en-AI en-AT en-AU en-BB en-BE en-BM en-CC en-CK en-CM en-CX \
            en-CY en-CZ en-DE en-DG en-DK en-EE en-ER en-ES en-FI en-FJ en-FK en-FM en-FR \
            en-GB en-GD en-GE en-GG en-GH en-GI en-GM en-GS en-GY en-HU en-IE en-IM en-IO \
            en-IT en-JE en-KI en-KN en-KY en-LC en-LR en-LS en-LT en-LV en-MG en-MS en-MU \
            en-MW en-MY en-NA en-NF en-NG en-NL en-NO en-NR en-NU en-NZ en-PG en-PL en-PN \
            en-PW en-RO en-RW en-SB en-SC en-SH en-SI en-SK en-SL en-SS en-SX en-SZ en-TC \
            en-TK en-TO en-TV en-TZ en-UA en-UG en-VC en-VG en-VU en-ZM es fr ga gd gl ig \
            it lg ln lu ms nl-BE pt-AO pt-CH pt-CV pt-GQ pt-GW pt-LU pt-ST pt-TL rn sc so \
            sw ta-LK ta-MY tg to uz vi yi",
    },
    Row {
        style: DateStyle::new(DayFirst, '/', SATURDAY),
        names: "ar en-SD fr-DJ fr-DZ fr-SY so-DJ",
    },
    Row {
        style: DateStyle::new(DayFirst, '/', SUNDAY),
        names: "am ar-IL ar-SA ar-YE bn en-AG en-BS en-BW en-BZ en-DM en-HK en-ID en-IL en-IN \
            en-JM en-KE en-MO en-MT en-PK en-PT en-SG en-TT en-WS en-ZW es-BR es-BZ es-CO \
            es-DO es-GT es-HN es-MX es-NI es-PE es-PH es-PY es-SV es-US es-VE gu hi id ki \
            km kn lo ml mr ms-ID ms-SG mt my nd pa pt sa so-ET so-KE su sw-KE ta th ur \
            zh-HK zh-MO",
    },
    Row {
        style: DateStyle::new(MonthFirst, '/', MONDAY),
        names: "ee en-BI en-MP ti-ER",
    },
    Row {
        style: DateStyle::new(MonthFirst, '/', SATURDAY),
        names: "fa-AF",
    },
    Row {
        style: DateStyle::new(MonthFirst, '/', SUNDAY),
        names: "en es-PA es-PR fil ks om or sd-IN ti xh",
    },
    Row {
        style: DateStyle::new(YearFirst, '-', MONDAY),
        names: "af-NA bo ce en-SE eo ff gv ha ii kl kw ky lt mg oc rw se sg si st-LS sv ug",
    },
    Row {
        style: DateStyle::new(YearFirst, '-', SATURDAY),
        names: "ckb kab ku-IQ ps uz-AF",
    },
    Row {
        style: DateStyle::new(YearFirst, '-', SUNDAY),
        names: "af bo-IN dz en-CA fr-CA ne ps-PK sd sn st tn zh-SG zu",
    },
    Row {
        style: DateStyle::new(YearFirst, '.', MONDAY),
        names: "cv hu ko-CN ko-KP mn",
    },
    Row {
        style: DateStyle::new(YearFirst, '.', SUNDAY),
        names: "ko",
    },
    Row {
        style: DateStyle::new(YearFirst, '/', MONDAY),
        names: "ak eu yue-CN zh",
    },
    Row {
        style: DateStyle::new(YearFirst, '/', SATURDAY),
        names: "fa",
    },
    Row {
        style: DateStyle::new(YearFirst, '/', SUNDAY),
        names: "en-JP en-ZA ja yue zh-TW",
    },
];
