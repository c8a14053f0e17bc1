package dev.levelled.slf4j.internal.settings;

import java.util.List;

/**
 * The sources of a framework such as Spring Boot, each list strongest first. They replace the
 * system properties and the environment, which a framework reads in its own way.
 *
 * @param process those that beat the reloaded file, such as the command line and the environment
 * @param files those that beat only {@code levelled.properties}, such as {@code application.yml}
 */
public record FrameworkSources(List<Source> process, List<Source> files) {}
