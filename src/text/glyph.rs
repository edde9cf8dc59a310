//! How a symbol is shown, so that none is invisible and no two look alike.

pub fn glyph(symbol: u32) -> String {
    let picture = |code| char::from_u32(code).map(String::from);
    let visible = match symbol {
        0x20 => Some("␣".into()),
        0x09 => Some("⇥".into()),
        0x0A => Some("↵".into()),
        0..0x20 => picture(0x2400 + symbol),
        // Combining marks need something to sit on.
        0x300..=0x34E | 0x350..=0x36F | 0x591..=0x5BD | 0x64B..=0x65F | 0x20D0..=0x20F0 => {
            picture(symbol).map(|mark| format!("◌{mark}"))
        }
        _ if has_no_face_of_its_own(symbol) => None,
        _ => picture(symbol),
    };
    visible.unwrap_or_else(|| format!("x{symbol:02X}"))
}

/// Spaces, format characters and non-characters, and the pictures that stand in for others above.
fn has_no_face_of_its_own(symbol: u32) -> bool {
    matches!(symbol, 0x7F..=0xA0 | 0xAD | 0x34F | 0x61C | 0x1680 | 0x180E | 0x2000..=0x200F | 0x2028..=0x202F
        | 0x205F..=0x206F | 0x21B5 | 0x21E5 | 0x2400..=0x2424 | 0x3000 | 0x3164 | 0xE000..=0xF8FF | 0xFDD0..=0xFDEF
        | 0xFE00..=0xFE0F | 0xFEFF | 0xFFF0..=0xFFFB | 0xFFFE | 0xFFFF | 0xE0000..)
}
