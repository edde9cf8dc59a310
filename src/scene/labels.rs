//! Fitting labels into the room that there is.

use super::Text;

const GAP: f32 = 5.0;
const SMALLEST_TYPE: f32 = 9.0;

/// In ems. It errs on the wide side, since the reader's fonts are not known.
pub fn text_width(text: &str, is_mono: bool) -> f32 {
    let width = |letter: char| match letter {
        '\u{300}'..='\u{36F}' => 0.0,
        '\u{1100}'..='\u{115F}' | '\u{2400}'..='\u{2422}' | '\u{2600}'..='\u{27BF}' | '\u{2E80}'.. => 1.2,
        _ if is_mono => 0.61,
        ' ' | 'i' | 'l' | 'j' | '.' | ',' | ':' => 0.33,
        'f' | 'r' | 't' | '[' | ']' | '(' | ')' => 0.43,
        'm' | 'w' | 'M' | 'W' | '…' | '←' | '→' => 0.95,
        'A'..='Z' => 0.72,
        _ => 0.63,
    };
    text.chars().map(width).sum()
}

/// Shrinks the type a little, and then drops letters from the end. `None` if not even one fits.
pub fn shortened(label: Text, width: f32) -> Option<Text> {
    let shrunk = label.clone().within(width.max(0.1));
    if shrunk.size >= SMALLEST_TYPE.max(0.75 * label.size) {
        return Some(shrunk);
    }
    let small = Text { size: SMALLEST_TYPE.max(0.8 * label.size), ..label.clone() };
    let cuts = label
        .text
        .char_indices()
        .skip(1)
        .map(|(end, _)| Text { text: format!("{}…", label.text[..end].trim_end()), ..small.clone() });
    cuts.take_while(|cut| cut.width() <= width).last()
}

/// A label that would like to stand with its middle at `x`.
pub struct Wish {
    pub x: f32,
    pub width: f32,
    pub is_required: bool,
}

/// Required labels are pushed apart and kept inside the bounds. The others stay where they are, or are dropped.
pub fn spread(wishes: &[Wish], (left, right): (f32, f32)) -> Vec<Option<f32>> {
    let mut required: Vec<usize> = (0..wishes.len()).rev().filter(|&index| wishes[index].is_required).collect();
    required.sort_by_cached_key(|&index| wishes[index].x as u32);

    // Labels that collide form a cluster, centred on their wishes: (left edge, width, count, sum of wished left edges).
    let mut clusters: Vec<(f32, f32, usize, f32)> = Vec::new();
    for wish in required.iter().map(|&index| &wishes[index]) {
        let (mut width, mut count, mut sum) = (wish.width + GAP, 1, wish.x - (wish.width + GAP) / 2.0);
        loop {
            let start = (sum / count as f32).min(right - width).max(left);
            let Some(last) = clusters.pop_if(|last| last.0 + last.1 > start) else {
                break clusters.push((start, width, count, sum));
            };
            (sum, width, count) = (last.3 + sum - last.1 * count as f32, last.1 + width, last.2 + count);
        }
    }

    let (mut places, mut members) = (vec![None; wishes.len()], required.into_iter());
    for (mut edge, _, count, _) in clusters {
        for index in members.by_ref().take(count) {
            places[index] = Some(edge + (wishes[index].width + GAP) / 2.0);
            edge += wishes[index].width + GAP;
        }
    }
    for (index, wish) in wishes.iter().enumerate().filter(|(_, wish)| !wish.is_required) {
        let is_clear = |(other, place): (&Wish, &Option<f32>)| {
            place.is_none_or(|x| (x - wish.x).abs() >= (other.width + wish.width) / 2.0 + 1.0)
        };
        let is_inside = left <= wish.x - wish.width / 2.0 && wish.x + wish.width / 2.0 <= right;
        places[index] = (is_inside && wishes.iter().zip(&places).all(is_clear)).then_some(wish.x);
    }
    places
}
