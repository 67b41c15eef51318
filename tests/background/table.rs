//! The table that ends VA Smalltalk's page on background requests: a module for each column, and a
//! test for each cell. That procs can be registered only by the UI thread is shown by two doc tests
//! beside `Ui::add_work_proc`, which must fail to compile.

use std::sync::{Arc, Mutex};
use std::thread;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::*;

/// A log that any thread can write to.
#[derive(Clone, Default)]
struct Marks(Arc<Mutex<String>>);

impl Marks {
    /// Returns a request that appends `mark` when it runs.
    fn marker(&self, mark: char) -> impl Fn(&Ui) + Send + use<> {
        let marks = self.clone();
        move |_| marks.0.lock().unwrap().push(mark)
    }

    fn take(&self) -> String {
        std::mem::take(&mut self.0.lock().unwrap())
    }
}

/// A window that marks each click with `c`.
fn clickable(marks: &Marks) -> Harness {
    let mut app = window();
    let mark = marks.marker('c');
    add_pane(&mut app, Frame::FULL, on_red(async move |cx| mark(cx.ui())));
    app
}

fn two_clicks(app: &mut Harness) {
    app.burst(|app| {
        app.click((5, 5)).click((5, 5));
    });
}

mod async_exec_in_ui {
    use super::*;

    #[test]
    fn can_be_registered_by_any_thread() {
        let mut app = Harness::new();
        let marks = Marks::default();
        let handle = app.ui().handle();
        let mark = marks.marker('t');
        thread::spawn(move || handle.async_exec_in_ui(mark))
            .join()
            .unwrap()
            .unwrap();
        app.ui()
            .handle()
            .async_exec_in_ui(marks.marker('u'))
            .unwrap();
        app.settle();
        assert_eq!(marks.take(), "tu");
    }

    #[test]
    fn is_evaluated_at_the_next_clean_point_even_from_the_ui_thread() {
        let mut app = window();
        let marks = Marks::default();
        let inner = marks.clone();
        app.with_control(async move |cx| {
            cx.ui()
                .handle()
                .async_exec_in_ui(inner.marker('r'))
                .unwrap();
            inner.marker('c')(cx.ui());
        });
        assert_eq!(marks.take(), "cr");
    }

    #[test]
    fn returns_no_value_and_does_not_wait() {
        let app = Harness::new();
        let marks = Marks::default();
        assert_eq!(
            app.ui().handle().async_exec_in_ui(marks.marker('r')),
            Ok(())
        );
        assert_eq!(marks.take(), "");
    }

    #[test]
    fn is_evaluated_once_only() {
        let mut app = Harness::new();
        let marks = Marks::default();
        app.ui()
            .handle()
            .async_exec_in_ui(marks.marker('r'))
            .unwrap();
        app.advance(SECOND);
        assert_eq!(app.next_wake_up(), None);
        assert_eq!(marks.take(), "r");
    }

    #[test]
    fn is_processed_first_in_first_out() {
        let mut app = Harness::new();
        let marks = Marks::default();
        for mark in "abc".chars() {
            app.ui()
                .handle()
                .async_exec_in_ui(marks.marker(mark))
                .unwrap();
        }
        app.settle();
        assert_eq!(marks.take(), "abc");
    }

    #[test]
    fn cannot_be_disabled() {
        let mut app = Harness::new();
        let marks = Marks::default();
        app.ui().enable_procs(false);
        app.ui()
            .handle()
            .async_exec_in_ui(marks.marker('r'))
            .unwrap();
        app.settle();
        assert_eq!(marks.take(), "r");
    }
}

mod sync_exec_in_ui {
    use smalltalk_mvc::tasks::UiHandle;

    use super::*;

    /// Runs `work` on another thread, serving its requests until it returns.
    fn from_a_thread<R: Send + 'static>(
        app: &mut Harness,
        work: impl FnOnce(UiHandle) -> R + Send + 'static,
    ) -> R {
        let handle = app.ui().handle();
        let worker = thread::spawn(move || work(handle));
        app.wait_until(|_| worker.is_finished());
        worker.join().unwrap()
    }

    #[test]
    fn can_be_registered_by_any_thread() {
        let ran_on = from_a_thread(&mut Harness::new(), |ui| {
            ui.sync_exec_in_ui(|_| thread::current().id())
        });
        assert_eq!(ran_on, Ok(thread::current().id()));
    }

    #[test]
    fn is_evaluated_at_once_on_the_ui_thread_and_otherwise_in_its_turn() {
        let mut app = Harness::new();
        let marks = Marks::default();
        app.ui()
            .handle()
            .async_exec_in_ui(marks.marker('q'))
            .unwrap();
        app.ui()
            .handle()
            .sync_exec_in_ui(marks.marker('u'))
            .unwrap();
        assert_eq!(marks.take(), "u");

        let mark = marks.marker('t');
        from_a_thread(&mut app, |ui| ui.sync_exec_in_ui(mark)).unwrap();
        assert_eq!(marks.take(), "qt");
    }

    #[test]
    fn returns_the_result_of_the_closure() {
        let mut app = Harness::new();
        let model = app.ui().model(42);
        let result = from_a_thread(&mut app, move |ui| {
            ui.sync_exec_in_ui(move |ui| model.get(ui))
        });
        assert_eq!(result, Ok(42));
    }

    #[test]
    fn is_evaluated_once_only() {
        let mut app = Harness::new();
        let marks = Marks::default();
        let mark = marks.marker('s');
        from_a_thread(&mut app, |ui| ui.sync_exec_in_ui(mark)).unwrap();
        app.advance(SECOND);
        assert_eq!(app.next_wake_up(), None);
        assert_eq!(marks.take(), "s");
    }

    #[test]
    fn is_processed_first_in_first_out_with_the_asynchronous_ones() {
        let seen = from_a_thread(&mut Harness::new(), |ui| {
            let marks = Marks::default();
            for mark in "abc".chars() {
                ui.async_exec_in_ui(marks.marker(mark)).unwrap();
            }
            ui.sync_exec_in_ui(move |_| marks.take())
        });
        assert_eq!(seen.unwrap(), "abc");
    }

    #[test]
    fn cannot_be_disabled() {
        let mut app = Harness::new();
        app.ui().enable_procs(false);
        assert_eq!(
            from_a_thread(&mut app, |ui| ui.sync_exec_in_ui(|_| 1)),
            Ok(1)
        );
    }
}

mod work_proc {
    use super::*;

    /// Adds a work proc that appends `mark` each time, and is done after so many `times`.
    fn add_work(
        app: &Harness,
        marks: &Marks,
        mark: char,
        mut times: u32,
    ) -> smalltalk_mvc::tasks::WorkProcId {
        let mark = marks.marker(mark);
        app.ui().add_work_proc(move |ui| {
            mark(ui);
            times -= 1;
            times == 0
        })
    }

    #[test]
    fn is_registered_by_another_thread_only_through_a_request() {
        let mut app = Harness::new();
        let marks = Marks::default();
        let handle = app.ui().handle();
        let mark = marks.marker('w');
        let work = move |ui: &Ui| {
            mark(ui);
            true
        };
        let register = |ui: &Ui| {
            ui.add_work_proc(work);
        };
        let worker = thread::spawn(move || handle.async_exec_in_ui(register));
        worker.join().unwrap().unwrap();
        app.settle();
        assert_eq!(marks.take(), "w");
    }

    #[test]
    fn is_sent_when_the_ui_is_next_idle() {
        let marks = Marks::default();
        let mut app = clickable(&marks);
        add_work(&app, &marks, 'w', 1);
        app.ui()
            .handle()
            .async_exec_in_ui(marks.marker('r'))
            .unwrap();
        two_clicks(&mut app);
        assert_eq!(marks.take(), "rccw");
    }

    #[test]
    fn returns_an_id_that_removes_it() {
        let mut app = Harness::new();
        let marks = Marks::default();
        add_work(&app, &marks, 'a', 1);
        let id = add_work(&app, &marks, 'b', 1);
        app.ui().remove_work_proc(id);
        app.settle();
        assert_eq!(marks.take(), "a");
    }

    #[test]
    fn is_sent_repeatedly_until_it_returns_true() {
        let mut app = Harness::new();
        let marks = Marks::default();
        add_work(&app, &marks, 'w', 3);
        app.settle();
        assert_eq!(app.next_wake_up(), None);
        assert_eq!(marks.take(), "www");
    }

    #[test]
    fn is_processed_last_in_first_out() {
        let mut app = Harness::new();
        let marks = Marks::default();
        for mark in "abc".chars() {
            add_work(&app, &marks, mark, 2);
        }
        app.settle();
        assert_eq!(marks.take(), "ccbbaa");
    }

    #[test]
    fn can_be_disabled_so_that_the_program_sleeps() {
        let mut app = Harness::new();
        let marks = Marks::default();
        add_work(&app, &marks, 'w', 1);
        app.ui().enable_procs(false);
        app.settle();
        assert_eq!(app.next_wake_up(), None);
        assert_eq!(marks.take(), "");

        app.ui().enable_procs(true);
        app.settle();
        assert_eq!(marks.take(), "w");
    }
}

mod timer_proc {
    use std::time::Duration;

    use super::*;

    #[test]
    fn is_registered_by_another_thread_only_through_a_request() {
        let mut app = Harness::new();
        let marks = Marks::default();
        let handle = app.ui().handle();
        let mark = marks.marker('t');
        let register = |ui: &Ui| {
            ui.add_timer_proc(SECOND, mark);
        };
        let worker = thread::spawn(move || handle.async_exec_in_ui(register));
        worker.join().unwrap().unwrap();
        app.advance(SECOND);
        assert_eq!(marks.take(), "t");
    }

    #[test]
    fn is_sent_when_it_has_expired_and_the_ui_is_next_idle() {
        let marks = Marks::default();
        let mut app = clickable(&marks);
        app.ui().add_timer_proc(SECOND, marks.marker('l'));
        app.ui().add_timer_proc(Duration::ZERO, marks.marker('t'));
        two_clicks(&mut app);
        app.advance(SECOND.saturating_sub(Duration::from_nanos(1)));
        assert_eq!(marks.take(), "cct");

        app.advance(Duration::from_nanos(1));
        assert_eq!(marks.take(), "l");
    }

    #[test]
    fn returns_an_id_that_removes_it_even_when_it_is_due() {
        let mut app = Harness::new();
        let marks = Marks::default();
        let [due, later] = [1, 2].map(|n| app.ui().add_timer_proc(SECOND * n, marks.marker('x')));
        app.ui().add_timer_proc(SECOND, move |ui| {
            for id in [due, later] {
                ui.remove_timer_proc(id);
            }
        });
        app.advance(SECOND);
        assert_eq!(app.next_wake_up(), None);
        assert_eq!(marks.take(), "");
    }

    #[test]
    fn is_sent_once_only() {
        let mut app = Harness::new();
        let marks = Marks::default();
        app.ui().add_timer_proc(SECOND, marks.marker('t'));
        app.advance(SECOND * 9);
        assert_eq!(app.next_wake_up(), None);
        assert_eq!(marks.take(), "t");
    }

    #[test]
    fn is_processed_last_in_first_out_among_those_that_are_due() {
        let mut app = Harness::new();
        let marks = Marks::default();
        for (mark, seconds) in [('a', 2), ('b', 1), ('c', 3), ('d', 9)] {
            app.ui()
                .add_timer_proc(SECOND * seconds, marks.marker(mark));
        }
        app.ui().enable_procs(false);
        app.advance(SECOND * 3).ui().enable_procs(true);
        app.settle();
        assert_eq!(marks.take(), "cba");
    }

    #[test]
    fn can_be_disabled_so_that_the_program_sleeps() {
        let mut app = Harness::new();
        let marks = Marks::default();
        app.ui().add_timer_proc(SECOND, marks.marker('t'));
        app.ui().enable_procs(false);
        app.advance(SECOND * 2);
        assert_eq!(app.next_wake_up(), None);
        assert_eq!(marks.take(), "");
    }
}
