//! Inputs that the tests share.

use peekwise::text::Encoding;

pub const PROSE: &str = "The ferry leaves at noon, unless the fog stays.\n";

pub const LANGUAGES: [&str; 10] = [
    PROSE,
    "Le bac part à midi, sauf si la brume s'épaissit.\r\n",
    "Паром уходит в полдень, если не будет тумана.\n",
    "Το πλοίο φεύγει το μεσημέρι, αν δεν έχει ομίχλη.\n",
    "تغادر العبارة عند الظهر إن لم يكن هناك ضباب\n",
    "เรือออกตอนเที่ยง ถ้าไม่มีหมอก\n",
    "渡轮中午出发，除非雾还不散。",
    "霧が晴れれば、船は正午に出ます。",
    "안개가 걷히면 배는 정오에 떠납니다.\n",
    "10,200,3000 \u{1F6A2}\u{2764}\u{FE0F}\n",
];

pub const WIDE: [Encoding; 4] =
    [Encoding::Utf16Le, Encoding::Utf16Be, Encoding::Utf32Le, Encoding::Utf32Be];

pub fn encode(text: &str, encoding: Encoding) -> Vec<u8> {
    match encoding {
        Encoding::Utf16Le => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        Encoding::Utf16Be => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        Encoding::Utf32Le => text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
        Encoding::Utf32Be => text.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
        _ => text.into(),
    }
}

/// A seeded xorshift generator.
pub struct Noise(u64);

impl Noise {
    pub fn new() -> Self {
        Self(0x9E37_79B9_7F4A_7C15)
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 >> 33) as usize % limit
    }

    pub fn bytes(&mut self, count: usize) -> Vec<u8> {
        (0..count).map(|_| self.below(256) as u8).collect()
    }
}

/// Text in each Unicode encoding at lengths around every limit, some of it cut or damaged.
pub fn assorted() -> Vec<Vec<u8>> {
    let mut noise = Noise::new();
    let mut inputs = vec![Vec::new(), noise.bytes(3000)];
    for text in LANGUAGES {
        for encoding in WIDE.into_iter().chain([Encoding::Utf8]) {
            for length in [7, 255, 256, 257, 1024, 1025, 2999] {
                let mut bytes: Vec<u8> =
                    encode(text, encoding).into_iter().cycle().take(length).collect();
                if noise.below(2) == 0 {
                    bytes[noise.below(length)] = [0, 0x10, 0xDC][noise.below(3)];
                }
                inputs.push(bytes);
            }
        }
    }
    inputs
}
