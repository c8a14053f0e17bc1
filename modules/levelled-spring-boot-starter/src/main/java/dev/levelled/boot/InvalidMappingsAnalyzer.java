package dev.levelled.boot;

import dev.levelled.mapper.InvalidMappingsException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/**
 * Has Boot print the mistakes in the mapping files once, in place of a stack trace. Without the
 * mapper modules this class cannot be linked, and Boot passes over it.
 */
final class InvalidMappingsAnalyzer extends AbstractFailureAnalyzer<InvalidMappingsException> {

  @Override
  protected FailureAnalysis analyze(Throwable failure, InvalidMappingsException cause) {
    return new FailureAnalysis(
        cause.getMessage(),
        "Correct the mapping files, or their locations in levelled.mapper.files.",
        cause);
  }
}
