package shop;

import static dev.levelled.LevelOfDetail.BRIEF;

import dev.levelled.Detail;
import dev.levelled.ToLevelledString;

@ToLevelledString
record Customer(@Detail(BRIEF) String name, String email) {}
