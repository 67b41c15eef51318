//! Choosing a theme, and changing one.

use crate::support::*;

#[test]
fn the_stock_themes_give_way_when_the_system_asks_for_contrast() {
    let app = Harness::open(open_controls);
    Theme::set_system_high_contrast(&app, true);
    assert_eq!(Theme::of(&app), Theme::high_contrast_light());
    Theme::set_system_dark(&app, true);
    assert_eq!(Theme::of(&app), Theme::high_contrast());
    Theme::set_system_high_contrast(&app, false);
    assert_eq!(Theme::of(&app), Theme::dark());
}

#[test]
fn a_theme_that_was_chosen_stays() {
    let app = Harness::open(open_controls);
    Theme::light().apply(&app);
    Theme::set_system_high_contrast(&app, true);
    assert_eq!(Theme::of(&app), Theme::light());

    Theme::follow_system(&app, Theme::light(), Theme::dark());
    assert_eq!(Theme::of(&app), Theme::high_contrast_light());
}

#[test]
fn a_wrong_name_is_refused_with_the_right_ones() {
    let refusal = "contrast".parse::<Theme>().unwrap_err().to_string();
    assert!(refusal.contains("high-contrast"), "{refusal}");
}

#[test]
fn an_accent_of_ones_own_leaves_nothing_blue() {
    for mut theme in [Theme::light(), Theme::dark()] {
        theme.accent = Color::hex(0xc2410c);
        let mut app = controls(theme);
        app.click("Cell 1")
            .key(Key::Down)
            .click("File")
            .key(Key::Down);
        let picture = app.screenshot();
        let is_blue = |color: Color| color.blue > color.red.saturating_add(24);
        assert!(!colors_in(&picture).any(is_blue));
        assert!(colors_in(&picture).any(|color| color == theme.accent));
        assert!(theme.accent_text().contrast_with(theme.raised) >= 4.5);
    }
}
