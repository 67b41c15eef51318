//! The stock icons: a choice from [Lucide](https://lucide.dev/icons), under its names.
//!
//! Each is a constant, so a program has the drawings only of those that it names.

use mvc_core::Icon;

/// Defines a constant for each line, which has its name, that of its drawing, and Lucide's.
macro_rules! lucide {
    ($($name:ident $drawing:ident $page:literal)*) => {
        $(
            #[doc = concat!("Lucide's [", $page, "](https://lucide.dev/icons/", $page, ").")]
            pub const $name: Icon = Icon::lucide(icondata_lu::$drawing.data);
        )*

        #[cfg(test)]
        const ALL: &[(&str, Icon)] = &[$((stringify!($name), $name)),*];
    };
}

lucide! {
    // Files
    ARCHIVE LuArchive "archive"
    BOOK_OPEN LuBookOpen "book-open"
    DOWNLOAD LuDownload "download"
    FILE LuFile "file"
    FILE_CODE LuFileCode "file-code"
    FILE_DOWN LuFileDown "file-down"
    FILE_IMAGE LuFileImage "file-image"
    FILE_PLUS LuFilePlus "file-plus"
    FILE_TEXT LuFileText "file-text"
    FILE_UP LuFileUp "file-up"
    FILES LuFiles "files"
    FOLDER LuFolder "folder"
    FOLDER_OPEN LuFolderOpen "folder-open"
    FOLDER_PLUS LuFolderPlus "folder-plus"
    FOLDER_TREE LuFolderTree "folder-tree"
    IMPORT LuImport "import"
    PACKAGE LuPackage "package"
    PAPERCLIP LuPaperclip "paperclip"
    PRINTER LuPrinter "printer"
    SAVE LuSave "save"
    SAVE_ALL LuSaveAll "save-all"
    UPLOAD LuUpload "upload"

    // Editing
    CLIPBOARD LuClipboard "clipboard"
    CLIPBOARD_PASTE LuClipboardPaste "clipboard-paste"
    COPY LuCopy "copy"
    COPY_PLUS LuCopyPlus "copy-plus"
    ERASER LuEraser "eraser"
    HISTORY LuHistory "history"
    PENCIL LuPencil "pencil"
    REDO_2 LuRedo2 "redo-2"
    REFRESH_CW LuRefreshCw "refresh-cw"
    REPLACE LuReplace "replace"
    ROTATE_CCW LuRotateCcw "rotate-ccw"
    ROTATE_CW LuRotateCw "rotate-cw"
    SCISSORS LuScissors "scissors"
    SEARCH LuSearch "search"
    SQUARE_PEN LuSquarePen "square-pen"
    TEXT_SELECT LuTextSelect "text-select"
    TRASH_2 LuTrash2 "trash-2"
    UNDO_2 LuUndo2 "undo-2"

    // Text
    ALIGN_CENTER LuAlignCenter "align-center"
    ALIGN_JUSTIFY LuAlignJustify "align-justify"
    ALIGN_LEFT LuAlignLeft "align-left"
    ALIGN_RIGHT LuAlignRight "align-right"
    BOLD LuBold "bold"
    CODE LuCode "code"
    HEADING LuHeading "heading"
    HIGHLIGHTER LuHighlighter "highlighter"
    INDENT_DECREASE LuIndentDecrease "indent-decrease"
    INDENT_INCREASE LuIndentIncrease "indent-increase"
    ITALIC LuItalic "italic"
    LINK LuLink "link"
    LIST LuList "list"
    LIST_CHECKS LuListChecks "list-checks"
    LIST_ORDERED LuListOrdered "list-ordered"
    QUOTE LuQuote "quote"
    SPELL_CHECK LuSpellCheck "spell-check"
    STRIKETHROUGH LuStrikethrough "strikethrough"
    TYPE LuType "type"
    UNDERLINE LuUnderline "underline"
    UNLINK LuUnlink "unlink"
    WRAP_TEXT LuWrapText "wrap-text"

    // Drawing
    ALIGN_CENTER_HORIZONTAL LuAlignCenterHorizontal "align-center-horizontal"
    ALIGN_CENTER_VERTICAL LuAlignCenterVertical "align-center-vertical"
    ALIGN_END_HORIZONTAL LuAlignEndHorizontal "align-end-horizontal"
    ALIGN_END_VERTICAL LuAlignEndVertical "align-end-vertical"
    ALIGN_START_HORIZONTAL LuAlignStartHorizontal "align-start-horizontal"
    ALIGN_START_VERTICAL LuAlignStartVertical "align-start-vertical"
    BRING_TO_FRONT LuBringToFront "bring-to-front"
    BRUSH LuBrush "brush"
    CIRCLE LuCircle "circle"
    CROP LuCrop "crop"
    DIAMOND LuDiamond "diamond"
    FLIP_HORIZONTAL_2 LuFlipHorizontal2 "flip-horizontal-2"
    FLIP_VERTICAL_2 LuFlipVertical2 "flip-vertical-2"
    FRAME LuFrame "frame"
    GRID_3X3 LuGrid3x3 "grid-3x3"
    GROUP LuGroup "group"
    HAND LuHand "hand"
    HEXAGON LuHexagon "hexagon"
    IMAGE LuImage "image"
    LASSO LuLasso "lasso"
    LAYERS LuLayers "layers"
    MAGNET LuMagnet "magnet"
    MOUSE_POINTER_2 LuMousePointer2 "mouse-pointer-2"
    MOVE LuMove "move"
    MOVE_UP_RIGHT LuMoveUpRight "move-up-right"
    PAINT_BUCKET LuPaintBucket "paint-bucket"
    PALETTE LuPalette "palette"
    PEN_TOOL LuPenTool "pen-tool"
    PIPETTE LuPipette "pipette"
    RULER LuRuler "ruler"
    SEND_TO_BACK LuSendToBack "send-to-back"
    SHAPES LuShapes "shapes"
    SLASH LuSlash "slash"
    SPLINE LuSpline "spline"
    SQUARE LuSquare "square"
    SQUARE_DASHED LuSquareDashed "square-dashed"
    TRIANGLE LuTriangle "triangle"
    UNGROUP LuUngroup "ungroup"

    // Arrows
    ARROW_DOWN LuArrowDown "arrow-down"
    ARROW_LEFT LuArrowLeft "arrow-left"
    ARROW_LEFT_RIGHT LuArrowLeftRight "arrow-left-right"
    ARROW_RIGHT LuArrowRight "arrow-right"
    ARROW_UP LuArrowUp "arrow-up"
    ARROW_UP_DOWN LuArrowUpDown "arrow-up-down"
    CHEVRON_DOWN LuChevronDown "chevron-down"
    CHEVRON_LEFT LuChevronLeft "chevron-left"
    CHEVRON_RIGHT LuChevronRight "chevron-right"
    CHEVRON_UP LuChevronUp "chevron-up"
    CHEVRONS_DOWN LuChevronsDown "chevrons-down"
    CHEVRONS_LEFT LuChevronsLeft "chevrons-left"
    CHEVRONS_RIGHT LuChevronsRight "chevrons-right"
    CHEVRONS_UP LuChevronsUp "chevrons-up"
    CHEVRONS_UP_DOWN LuChevronsUpDown "chevrons-up-down"
    EXTERNAL_LINK LuExternalLink "external-link"

    // Windows and views
    APP_WINDOW LuAppWindow "app-window"
    COLUMNS_2 LuColumns2 "columns-2"
    COMMAND LuCommand "command"
    ELLIPSIS LuEllipsis "ellipsis"
    ELLIPSIS_VERTICAL LuEllipsisVertical "ellipsis-vertical"
    EYE LuEye "eye"
    EYE_OFF LuEyeOff "eye-off"
    GRIP_VERTICAL LuGripVertical "grip-vertical"
    HOUSE LuHouse "house"
    LAYOUT_DASHBOARD LuLayoutDashboard "layout-dashboard"
    LAYOUT_GRID LuLayoutGrid "layout-grid"
    MAXIMIZE LuMaximize "maximize"
    SCAN_SEARCH LuScanSearch "scan-search"
    MENU LuMenu "menu"
    MINIMIZE LuMinimize "minimize"
    MOON LuMoon "moon"
    PANEL_BOTTOM LuPanelBottom "panel-bottom"
    PANEL_LEFT LuPanelLeft "panel-left"
    PANEL_RIGHT LuPanelRight "panel-right"
    ROWS_2 LuRows2 "rows-2"
    SETTINGS LuSettings "settings"
    SLIDERS_HORIZONTAL LuSlidersHorizontal "sliders-horizontal"
    SUN LuSun "sun"
    ZOOM_IN LuZoomIn "zoom-in"
    ZOOM_OUT LuZoomOut "zoom-out"

    // Signs
    BAN LuBan "ban"
    BELL LuBell "bell"
    BOOKMARK LuBookmark "bookmark"
    CHECK LuCheck "check"
    CIRCLE_ALERT LuCircleAlert "circle-alert"
    CIRCLE_CHECK LuCircleCheck "circle-check"
    CIRCLE_HELP LuCircleHelp "circle-help"
    CIRCLE_PLUS LuCirclePlus "circle-plus"
    CIRCLE_X LuCircleX "circle-x"
    FLAG LuFlag "flag"
    HEART LuHeart "heart"
    INFO LuInfo "info"
    KEY_ROUND LuKeyRound "key-round"
    LIGHTBULB LuLightbulb "lightbulb"
    LOADER_CIRCLE LuLoaderCircle "loader-circle"
    LOCK LuLock "lock"
    LOCK_OPEN LuLockOpen "lock-open"
    MINUS LuMinus "minus"
    PIN LuPin "pin"
    PLUS LuPlus "plus"
    SHIELD LuShield "shield"
    SPARKLES LuSparkles "sparkles"
    SQUARE_CHECK LuSquareCheck "square-check"
    STAR LuStar "star"
    TAG LuTag "tag"
    TRIANGLE_ALERT LuTriangleAlert "triangle-alert"
    X LuX "x"
    ZAP LuZap "zap"

    // Data
    CALCULATOR LuCalculator "calculator"
    CALENDAR LuCalendar "calendar"
    CHART_COLUMN LuChartColumn "chart-column"
    CHART_LINE LuChartLine "chart-line"
    CHART_PIE LuChartPie "chart-pie"
    CLOCK LuClock "clock"
    CREDIT_CARD LuCreditCard "credit-card"
    DATABASE LuDatabase "database"
    FUNNEL LuFunnel "funnel"
    HASH LuHash "hash"
    PERCENT LuPercent "percent"
    SHOPPING_CART LuShoppingCart "shopping-cart"
    SIGMA LuSigma "sigma"
    TABLE LuTable "table"
    TIMER LuTimer "timer"
    WALLET LuWallet "wallet"

    // People and messages
    AT_SIGN LuAtSign "at-sign"
    BUILDING_2 LuBuilding2 "building-2"
    GLOBE LuGlobe "globe"
    INBOX LuInbox "inbox"
    LANGUAGES LuLanguages "languages"
    LOG_IN LuLogIn "log-in"
    LOG_OUT LuLogOut "log-out"
    MAIL LuMail "mail"
    MAP_PIN LuMapPin "map-pin"
    MESSAGE_SQUARE LuMessageSquare "message-square"
    PHONE LuPhone "phone"
    REPLY LuReply "reply"
    SEND LuSend "send"
    SHARE_2 LuShare2 "share-2"
    USER LuUser "user"
    USER_PLUS LuUserPlus "user-plus"
    USERS LuUsers "users"

    // Sound and pictures
    CAMERA LuCamera "camera"
    MIC LuMic "mic"
    MUSIC LuMusic "music"
    PAUSE LuPause "pause"
    PLAY LuPlay "play"
    REPEAT LuRepeat "repeat"
    SHUFFLE LuShuffle "shuffle"
    SKIP_BACK LuSkipBack "skip-back"
    SKIP_FORWARD LuSkipForward "skip-forward"
    VIDEO LuVideo "video"
    VOLUME_2 LuVolume2 "volume-2"
    VOLUME_X LuVolumeX "volume-x"

    // Machines and programs
    BRACES LuBraces "braces"
    BUG LuBug "bug"
    CLOUD LuCloud "cloud"
    GIT_BRANCH LuGitBranch "git-branch"
    HARD_DRIVE LuHardDrive "hard-drive"
    KEYBOARD LuKeyboard "keyboard"
    MONITOR LuMonitor "monitor"
    POWER LuPower "power"
    SERVER LuServer "server"
    TERMINAL LuTerminal "terminal"
    WIFI LuWifi "wifi"
    WRENCH LuWrench "wrench"
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use mvc_core::{Color, Form, Rect};

    use super::ALL;

    #[test]
    fn each_icon_draws_something_of_its_own() {
        for scale in [1, 2] {
            let mut names = HashMap::new();
            for &(name, icon) in ALL {
                let mut form = Form::new(16 * scale, 16 * scale);
                form.canvas(scale.into())
                    .icon(icon, Rect::new(0, 0, 16, 16), Color::BLACK);
                let inked = form.pixels().iter().filter(|&&pixel| pixel != 0).count();
                assert!(inked >= 8, "{name} is all but blank");
                assert_eq!(names.insert(form.pixels().to_vec(), name), None, "{name}");
            }
        }
    }
}
