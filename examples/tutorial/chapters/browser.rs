//! Chapter 6: pluggable views.

use smalltalk_mvc::prelude::*;

#[derive(Debug)]
pub struct Browser {
    /// The name and the source of each.
    pub methods: Vec<(String, String)>,
    pub selected: Option<usize>,
}

pub const NAMES: ListAspect<Browser> = ListAspect::new(
    "names",
    |it| it.methods.len(),
    |it, row| it.methods[row].0.clone(),
);
pub const SELECTED: Aspect<Browser, Option<usize>> = Aspect::new("selected", |it| it.selected);
pub const SOURCE: Aspect<Browser, String> = Aspect::new("source", |it| {
    it.selected
        .map(|row| it.methods[row].1.clone())
        .unwrap_or_default()
});

impl Browser {
    pub fn select(&mut self, row: Option<usize>) -> Changed<Self> {
        self.selected = row;
        Changed::aspect(SELECTED).and(SOURCE)
    }

    fn accept(&mut self, source: &str) -> Result<Changed<Self>, &'static str> {
        let row = self.selected.ok_or("Select a method first.")?;
        self.methods[row].1 = source.into();
        Ok(Changed::aspect(SOURCE))
    }
}

pub fn open_with_menu(ui: &Ui, menu: fn(&Browser) -> ActionMenu<Browser>) {
    let methods = [
        (
            "Kettle>>heat",
            "heat\n\tdegrees := (degrees + 20) min: 100.\n\tself changed: #degrees",
        ),
        ("Kettle>>empty", "empty\n\tdegrees := 20.\n\tself changed"),
        ("Kettle>>isBoiling", "isBoiling\n\t^degrees = 100"),
    ];
    let methods = methods
        .map(|(name, source)| (name.into(), source.into()))
        .into();
    let browser = ui.model(Browser {
        methods,
        selected: Some(0),
    });
    let list = SelectionInListView::on(browser)
        .list(NAMES)
        .selection(SELECTED, Browser::select)
        .menu(menu);
    let top = ui.top_view(browser, "Browser").size(440, 280);
    top.add_sub_view(list, Frame::rows(0.0, 0.25));
    top.add_sub_view(
        CodeView::on(browser).text(SOURCE, Browser::accept),
        Frame::rows(0.25, 1.0),
    );
    top.open();
}

pub fn open(ui: &Ui) {
    open_with_menu(ui, |browser| {
        ActionMenu::of(browser).command("count", async |browser, cx| {
            Notice::show(
                cx,
                browser.read(cx, |it| format!("{} methods", it.methods.len())),
            )
            .await;
        })
    });
}
