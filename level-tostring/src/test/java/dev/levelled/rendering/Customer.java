package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.BRIEF;
import static dev.levelled.LevelOfDetail.MEDIUM;

import dev.levelled.Detail;
import dev.levelled.ToLevelledString;

@ToLevelledString
record Customer(@Detail(BRIEF) String name, @Detail(MEDIUM) String city, String email) {}
