package dev.levelled.processor.internal.dataclasses;

import dev.levelled.LevelOfDetail;
import dev.levelled.processor.internal.model.Model;
import java.util.Map;
import java.util.Set;

/**
 * A class that is levelled without an annotation.
 *
 * @param details from which detail each member shows, those of its superclass's text included
 * @param masked the members among them that print masked
 * @param unshown the members that do not print
 */
public record DataClass(
    Model model, Map<String, LevelOfDetail> details, Set<String> masked, Set<String> unshown)
    implements Decision {}
