//! Has the snippets in `docs/` compiled as tests.

#[doc = include_str!("../docs/accessibility.md")]
#[doc = include_str!("../docs/background-work.md")]
#[doc = include_str!("../docs/controllers.md")]
#[doc = include_str!("../docs/desktop.md")]
#[doc = include_str!("../docs/edits.md")]
#[doc = include_str!("../docs/forms.md")]
#[doc = include_str!("../docs/models.md")]
#[doc = include_str!("../docs/modes.md")]
#[doc = include_str!("../docs/platforms.md")]
#[doc = include_str!("../docs/recording.md")]
#[doc = include_str!("../docs/saving.md")]
#[cfg_attr(feature = "share", doc = include_str!("../docs/sharing.md"))]
#[doc = include_str!("../docs/smalltalk.md")]
#[doc = include_str!("../docs/testing.md")]
#[doc = include_str!("../docs/tools.md")]
#[doc = include_str!("../docs/tracer.md")]
struct Docs;
