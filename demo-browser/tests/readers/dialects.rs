//! The rules of each Smalltalk dialect, beyond the rows in `dialects/expected.json`.

use demo_browser::source::{EditError, Format, Language, Library, Method, Query, Sources};
use smalltalk_mvc::tools::TextEncoding;

use crate::support::{DIALECTS, Scratch, contents, method_in};

const AMBER: &str = "Smalltalk createPackage: 'P'!\n";
const SMALLTALK_X: &str = "\"A licence\"\n\"{ Package: 'a:b' }\"\n";

fn read(text: &str) -> Library {
    Library::from_texts([("x.st", text)])
}

fn read_sample(name: &str) -> Library {
    let path = format!("{DIALECTS}/{name}");
    Sources::new(vec![path.into()], None).unwrap().read()
}

fn labels(library: &Library) -> Vec<String> {
    library.methods().iter().map(ToString::to_string).collect()
}

/// Returns each method's label and protocol, as in `Foo bar (accessing)`.
fn protocols(library: &Library) -> Vec<String> {
    let describe = |method: &Method| format!("{method} ({})", method.protocol());
    library.methods().iter().map(describe).collect()
}

/// Returns what the only method of a file sends, after checking that nothing in it is at fault.
#[track_caller]
fn messages(file: &str) -> Vec<String> {
    let library = read(file);
    assert_eq!(library.problems(), [""; 0], "{file}");
    let [method] = &library.methods()[..] else {
        panic!("not one method in {file}");
    };
    let text = method.text();
    assert_eq!(method.language().check(&text), Ok(()), "{file}");

    let messages = method.language().analyse(&text).messages();
    for message in &messages {
        assert_eq!(library.find(&Query::Senders(message.clone())).count(), 1);
    }
    messages
}

#[test]
fn the_samples_have_the_protocols_and_categories_of_their_notes() {
    let samples: [(&str, &str, &[&str]); 5] = [
        (
            "Bellows.cls",
            "Forge-Tools",
            &["comparing", "private", "operations", "instance creation"],
        ),
        ("Cider.package", "Cider", &["pressing", "examples"]),
        (
            "Turnstile.st",
            "Turnstile",
            &["public", "private", "public", "public"],
        ),
        (
            "Quarry.gs",
            "Stone-Works",
            &["cutting", "cutting", "instance creation"],
        ),
        ("Skiff.st", "Boatyard", &["rowing", "examples"]),
    ];
    for (name, category, expected) in samples {
        let library = read_sample(name);
        let found: Vec<_> = library.methods().iter().map(Method::protocol).collect();
        assert_eq!(found, expected, "{name}");
        for method in library.methods().iter() {
            assert_eq!(method.category(), category, "{method}");
        }
    }
}

#[test]
fn every_smalltalk_sample_takes_an_edit_and_gives_its_bytes_back() {
    let library = read_sample("");
    assert_eq!(library.problems(), [""; 0]);
    assert_eq!(library.passed_over(), []);

    let is_smalltalk = |method: &&Method| method.language() != Language::Rust;
    for method in library.methods().iter().filter(is_smalltalk) {
        let text = method.text();
        let edited = format!("{text}\n\t\"It's 100% done!\"");
        let changed = method.edit(&edited).unwrap().new;
        assert_eq!(changed.text(), edited);
        assert_eq!(changed.protocol(), method.protocol());

        let restored = changed.edit(&text).unwrap().new;
        assert_eq!(restored.file().bytes(), method.file().bytes(), "{method}");
    }
}

#[test]
fn the_samples_read_the_same_however_they_are_saved() {
    let scratch = Scratch::new();
    for name in [
        "Bellows.cls",
        "Crane.st",
        "Quarry.gs",
        "Stencil.st",
        "Turnstile.st",
    ] {
        let original = read_sample(name);
        let bytes = original.methods()[0].file().bytes();
        let text = String::from_utf8_lossy(bytes).replace(['\r', '\u{feff}'], "");
        for (text, encoding) in [
            (text.replace('\n', "\r"), TextEncoding::UTF_8),
            (text.replace('\n', "\r\n"), TextEncoding::UTF_16LE),
            (
                format!("\u{feff}\n{}", text.trim_end()),
                TextEncoding::UTF_8,
            ),
        ] {
            scratch.write("renamed.txt", encoding.encode(&text).unwrap());
            let saved = scratch.read("renamed.txt");
            assert_eq!(contents(&saved), contents(&original), "{text:?}");
            assert_eq!(protocols(&saved), protocols(&original));
            assert_eq!(saved.problems(), [""; 0]);
        }
    }
}

#[test]
fn dolphins_tables_give_each_side_its_own_protocols() {
    let library = read(
        "!A methodsFor!\n, x ^1!\nb ^2!\nc ^3!\nd ^4! !\n\
         !A class methodsFor!\nb ^5! !\n\
         !A categoriesFor: #,!private!public!wow!! yes! !\n\
         !A class categoriesForMethods!\nb!public! !\n!\n\
         !A categoriesForMethods!\nb!B methodsFor!private! !\nc! !\ngone!x! !\n!\n\
         !A methodsFor!\ne ^6! !",
    );
    assert_eq!(
        protocols(&library),
        [
            "A , (wow! yes)",
            "A b (B methodsFor)",
            "A c ()",
            "A d ()",
            "A e ()",
            "A class b (public)"
        ]
    );
}

#[test]
fn any_part_of_a_dotted_name_can_start_with_an_underscore() {
    for class in ["_A.B", "A._B._C", "A._b"] {
        let library = read(&format!("!{class} class methodsFor!\nm ^1! !"));
        assert_eq!(labels(&library), [format!("{class} class m")]);
    }
    assert_eq!(
        messages("!A methodsFor!m ^_A._B new _own! !"),
        ["_own", "new"]
    );
}

#[test]
fn only_a_whole_va_header_opens_a_section() {
    let library = read("A publicMethods size!\nA loaded!\n!A class privateMethods!\nm ^1! !");
    assert_eq!(protocols(&library), ["A class m (private)"]);
}

#[test]
fn two_colons_join_only_capitalised_names_that_they_touch() {
    let messages_in = |body| messages(&format!("!A methodsFor: 'x'!m {body}! !"));
    assert_eq!(messages_in("^A::B::C new"), ["new"]);
    assert_eq!(messages_in("^A::b"), ["b"]);
    assert_eq!(messages_in("^A new::B"), ["B", "new"]);
    assert_eq!(messages_in("^A :: B"), ["B"]);
}

#[test]
fn only_smalltalk_x_has_line_comments_and_c() {
    let section =
        "!A methodsFor:'x'!\nm\n  \"/ it's not sent\n%{\n f('\"'); a b\n%}.\n ^self go! !";
    for start in [
        SMALLTALK_X,
        "\"{ NameSpace: N }\"",
        "'From Smalltalk/X'!\n",
        "",
    ] {
        assert_eq!(messages(&format!("{start}{section}")), ["go"]);
    }

    let body = "m \"/ divides\" ^a % {b size}! !";
    assert_eq!(
        messages(&format!("!A methodsFor:'x'!{body}")),
        ["%", "size"]
    );
    let squeak = "!A methodsFor: 'x'!m\n \"/ and\n more\" ^a\n%{b size}! !";
    assert_eq!(messages(squeak), ["%", "size"]);
}

#[test]
fn ambers_javascript_sends_nothing_and_its_quotes_need_not_pair() {
    let messages_in = |body| messages(&format!("{AMBER}!A methodsFor: 'x'!\nm: a\n\t{body}\n! !"));
    assert_eq!(messages_in("<return a >> b.go(/\"/) || c in d>"), [""; 0]);
    assert_eq!(messages_in("| t | <x = '>. ^a < t go"), ["<", "go"]);
    assert_eq!(messages_in("<inlineJS: 'a > b go'>"), [""; 0]);
    assert_eq!(messages_in("^#{'k' -> a go}"), ["->", "go"]);

    let fault = Language::Amber.check("m <a >> b").unwrap_err();
    assert_eq!(fault.problem, "This is never closed.");
}

#[test]
fn an_odd_quote_spoils_only_its_own_method_and_the_file_can_be_written() {
    for rest in [
        "b ^1!\nc ^$'! !",
        "b ^1! c ^$'! !",
        "b\n\t^'too!\nc ^1! !",
        "b ^'too! c ^1! !",
        "b items add: 'too!\nc ^1! !",
        "b\nitems add: 1!\nc items add: 'too! !",
        "b self say: 'it's'!\nc ^1! !",
        "b | t | t := 'it's'!\nc ^1! !",
        "b self go!\nc \"it's\" ^1! !",
        " !\n!A commentStamp: 'x' prior: 0!\nIt's a class!\n!A methodsFor: 'x'!\nb ^1!\nc ^2! !",
        " !\nA comment: 'It's a class'!\n!A methodsFor: 'x'!\nb ^1!\nc ^2! !",
    ] {
        let library = read(&format!(
            "!A methodsFor: 'x'!\na self go; say: 'oops!\n{rest}"
        ));
        assert_eq!(labels(&library), ["A a", "A b", "A c"], "{rest}");
        assert!(library.problems()[0].starts_with("x.st:2: a string or a comment"));
        assert!(library.find(&Query::Senders("go".into())).count() > 0);

        for (selector, text) in [("a", "a ^'mended'"), ("c", "c ^'new!'")] {
            let edit = method_in(&library, selector).edit(text).unwrap();
            assert_eq!(edit.new.text(), text);
            assert_eq!(edit.new.file().methods().count(), 3);
        }
    }
}

#[test]
fn single_bangs_in_quotes_are_read_whole_and_never_written() {
    for text in [
        "a ^'Hi!'",
        "a ^'One! two! three'",
        "a ^'Hi!\nWorld' size",
        "a ^'Hi!\nWorld'size",
        "a ^'Hi!\nDear ', name",
        "a \"Take care!\n   of this\" ^1",
        "a s nextPutAll: '! !'",
        "a s nextPutAll: '! !\n'",
        "a ^'Hi!', $' asString",
    ] {
        let library = read(&format!("!A methodsFor: 'x'!\n{text}!\nb ^2! !"));
        let texts: Vec<_> = library.methods().iter().map(Method::text).collect();
        assert_eq!(texts, [text, "b ^2"]);
        let refusal = method_in(&library, "b").edit("b ^3").unwrap_err();
        assert!(matches!(refusal, EditError::Misread), "{text}");
    }
}

#[test]
fn topaz_takes_commands_in_any_case_and_none_inside_a_block() {
    let library = read(
        "!B methodsFor: 'a remark'!\n! method: B\nexpectvalue %String\nSET CLASS A\n\
         Category: 'it''s' ! a remark\nMETHOD\n\n  method: aName\nrun\n^7 % 2\n%\n\
         Run\nmethod: B\ncategory: 'no'\n% the end\n\
         classMethod: B\nnew ^'!!'\n%\nremoveallmethods A\n\
         category: bare words\nclassmethod:\n % x ^1\n%",
    );
    assert_eq!(library.problems(), [""; 0]);
    assert_eq!(
        protocols(&library),
        [
            "A method: (it's)",
            "A class % (bare words)",
            "B class new (it's)"
        ]
    );
    assert_eq!(method_in(&library, "method:").line(), 8);
    assert_eq!(method_in(&library, "new").text(), "new ^'!!'");
}

#[test]
fn a_chunk_file_whose_methods_look_like_commands_is_not_topaz() {
    let library = read("!A methodsFor: 'x'!\nrun\n\t^1!\n%\n x ^2! !");
    assert_eq!(labels(&library), ["A %", "A run"]);
    assert_eq!(library.methods()[0].file().format(), Format::Chunks);
}

#[test]
fn topaz_names_a_method_with_no_class_and_a_block_with_no_end() {
    let library = read("method\na ^1\n%\nmethod: A\nb ^2\n%\nmethod: A\nc ^");
    assert_eq!(labels(&library), ["A b", "A c"]);
    assert!(library.problems()[0].starts_with("x.st:2: this method names no class"));
    assert!(library.problems()[1].starts_with("x.st:8: no line that starts with %"));
}

#[test]
fn topaz_leaves_out_names_of_more_than_1000_bytes() {
    let read_with = |length| {
        let name = "N".repeat(length);
        read(&format!(
            "category: '{name}'\nmethod: A\na\n%\nmethod: {name}\nb\n%"
        ))
    };
    assert_eq!(read_with(1000).problems(), [""; 0]);
    let library = read_with(1001);
    assert_eq!(protocols(&library), ["A a ()"]);
    assert_eq!(library.problems().len(), 2);
}

#[test]
fn topaz_refuses_a_line_that_starts_with_a_percent_sign() {
    let library = read("method: A\na ^1\n%\nmethod: A\n % x ^1\n%\n");
    let method = method_in(&library, "a");
    for text in ["a ^7\n% 2", "a ^'\r%'", "% y ^2"] {
        let refusal = method.edit(text).unwrap_err().to_string();
        assert!(refusal.contains("a line that starts with %"), "{refusal}");
    }
    assert!(method.edit("a ^7\n % 2").is_ok());
    assert!(method_in(&library, "%").edit("% y ^2").is_ok());
}

#[test]
fn a_cypress_folder_can_hold_both_forms_and_an_edit_keeps_the_comment() {
    const COMMENT: &str = "\"\r\ncategory: new: form\r\nnotice: \"x\"\r\n\"\r\n\r\n";

    let scratch = Scratch::new();
    std::fs::create_dir_all(scratch.path("P.package/Other.class/instance")).unwrap();
    let write = |name, text: &str| scratch.write(&format!("P.package/Other.class/{name}"), text);
    write("properties.ston", r#"{ "name" : "A" }"#);
    write("instance/a.st", &format!("{COMMENT}a\r\n\"\r\n\" ^1"));
    write("instance/b.st", "old form\nb ^2");
    write("instance/c.st", "\"\nnotice: none\n\"\nc ^3");

    let library = scratch.read("P.package");
    assert_eq!(library.problems(), [""; 0]);
    assert_eq!(
        protocols(&library),
        ["A a (new: form)", "A b (old form)", "A c ()"]
    );
    let method = method_in(&library, "a");
    assert_eq!(method.line(), 6);
    let edited = method.edit("a ^4").unwrap().new;
    assert_eq!(edited.file().bytes(), format!("{COMMENT}a ^4").as_bytes());
}

#[test]
fn a_file_out_is_read_in_the_dialect_of_its_methods() {
    for (name, language) in [
        ("Crane.st", Language::SmalltalkX),
        ("Stencil.st", Language::Amber),
    ] {
        let scratch = Scratch::new();
        let original = read_sample(name);
        let path = scratch.path("out.st");
        let writer = scratch.writer();
        writer.file_out(original.methods(), &path).unwrap();

        let copy = scratch.read("out.st");
        assert_eq!(contents(&copy), contents(&original));
        assert_eq!(copy.methods()[0].language(), language);
        assert_eq!(copy.problems(), [""; 0]);
    }
}

#[test]
fn each_dialect_gives_its_methods_a_category_and_a_protocol() {
    for (name, text, expected) in [
        (
            "Toys.pac",
            "Object subclass: #Kite!\n!Kite categoriesForClass!Air!Toys! !
!Kite methodsFor!\n-> x ^'odd!\nfly ^$'!\nland! !
!Kite categoriesFor: #->!private!tying!untying! !\n!Kite categoriesFor: #fly!private! !
!Kite class methodsFor!\nfly! !\n!Kite class categoriesFor: #fly!making!public! !",
            "Air/tying Air/private Air/ Air/making",
        ),
        (
            "toys.gs",
            "RUN\nObject subclass: 'Kite' instVarNames: #() inDictionary: Globals\n%
SET CLASS Kite\nCATEGORY: 'it''s'\nMETHOD:\ncategory: x\n%\nClassMethod:\nfly\n%
category: 'late'\nmethod: Top\nspin\n%\nDoit\nKite comment: 'x'; category: 'Air'.\n%",
            "Air/it's Air/it's toys/late",
        ),
        (
            "toys.st",
            "AirApp becomeDefault!\nObject subclass: #Kite!\nFloorApp becomeDefault!
Object subclass: #Top!\n!Kite privateMethods!\nfly! !\n!Top class publicMethods !\nspin! !",
            "AirApp/private FloorApp/public",
        ),
        (
            "toys.st",
            "\"{ NameSpace: N }\"\nObject subclass:#Kite category:'Air'!
Object subclass:#Tail privateIn:Kite!\nObject subclass:#Bow privateIn:Kite::Tail!
!Kite::Tail::Bow class methodsFor:'tying'!\ntie! !",
            "Air/tying",
        ),
        (
            "toys.st",
            "Smalltalk current createPackage: 'Air' properties: #{}!
nil subclass: #Kite instanceVariableNames: '' category: 'Air'!
!Kite commentStamp!\nIt's mine!\n!Kite methodsFor: 'flying'!\nfly\n\t<x(/'/)>\n! !",
            "Air/flying",
        ),
        (
            "toys.st",
            "Trait << #TFly tag: 'High'; traits: TA + TB; package: 'Air'!
Object << #Top layout: FixedLayout; tag: ''; sharedPools: { A . B }; package: 'Floor'!
Object class << Top class slots: {}!
!TFly classTrait methodsFor: 'a'!\nfly! !\n!Top methodsFor: 'b'!\nspin! !",
            "Air-High/a Floor/b",
        ),
    ] {
        for line_end in ["\n", "\r\n", "\r"] {
            let text = text.replace('\n', line_end);
            let library = Library::from_texts([(name, text.as_str())]);
            let describe = |method: &Method| format!("{}/{}", method.category(), method.protocol());
            let places: Vec<_> = library.methods().iter().map(describe).collect();
            assert_eq!(places.join(" "), expected, "{text}");
        }
    }
}
