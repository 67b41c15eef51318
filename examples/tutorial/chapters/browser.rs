//! Chapter 6: pluggable views.

use smalltalk_mvc::prelude::*;

#[derive(Debug)]
pub struct Method {
    name: &'static str,
    source: String,
}

#[derive(Debug)]
pub struct Browser {
    pub methods: Vec<Method>,
    pub selected: Option<usize>,
}

pub const NAMES: ListAspect<Browser> = ListAspect::new(
    "names",
    |browser| browser.methods.len(),
    |browser, row| browser.methods[row].name.to_string(),
);
pub const SELECTED: Aspect<Browser, Option<usize>> =
    Aspect::new("selected", |browser| browser.selected);
pub const SOURCE: Aspect<Browser, String> = Aspect::new("source", Browser::source);

impl Browser {
    fn source(&self) -> String {
        match self.selected {
            Some(row) => self.methods[row].source.clone(),
            None => String::new(),
        }
    }

    pub fn select(&mut self, row: Option<usize>) -> Changed<Self> {
        self.selected = row;
        Changed::aspect(SELECTED).and(SOURCE)
    }

    fn accept(&mut self, source: &str) -> Result<Changed<Self>, &'static str> {
        let row = self.selected.ok_or("Select a method first.")?;
        self.methods[row].source = source.into();
        Ok(Changed::aspect(SOURCE))
    }
}

fn kettle_methods() -> Vec<Method> {
    vec![
        Method {
            name: "Kettle>>heat",
            source: "heat\n\tdegrees := (degrees + 20) min: 100.\n\tself changed: #degrees".into(),
        },
        Method {
            name: "Kettle>>empty",
            source: "empty\n\tdegrees := 20.\n\tself changed".into(),
        },
        Method {
            name: "Kettle>>isBoiling",
            source: "isBoiling\n\t^degrees = 100".into(),
        },
    ]
}

pub fn open_with_menu(ui: &Ui, menu: fn(&Browser) -> ActionMenu<Browser>) {
    let browser = ui.model(Browser {
        methods: kettle_methods(),
        selected: Some(0),
    });
    let list = SelectionInListView::on(browser)
        .list(NAMES)
        .selection(SELECTED, Browser::select)
        .menu(menu);
    let code = CodeView::on(browser).text(SOURCE, Browser::accept);

    let top = ui.top_view(browser, "Browser").size(440, 280);
    top.add_sub_view(list, Frame::rows(0.0, 0.25));
    top.add_sub_view(code, Frame::rows(0.25, 1.0));
    top.open();
}

async fn show_count(browser: Model<Browser>, cx: Control<'_>) {
    let count = browser.read(cx, |browser| browser.methods.len());
    Notice::show(cx, format!("{count} methods")).await;
}

pub fn open(ui: &Ui) {
    open_with_menu(ui, |_| ActionMenu::new().command("count", show_count));
}
