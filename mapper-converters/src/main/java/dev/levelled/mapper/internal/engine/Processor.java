package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.CustomFieldMapper;
import com.github.dozermapper.core.MappingProcessor;
import com.github.dozermapper.core.builder.DestBeanBuilderCreator;
import com.github.dozermapper.core.events.EventManager;
import org.jspecify.annotations.Nullable;

/** Dozer's processor, over the parts of a model. */
class Processor extends MappingProcessor {
  Processor(
      Model model,
      EventManager events,
      @Nullable CustomFieldMapper fields,
      DestBeanBuilderCreator builders) {
    super(
        model.mappings(),
        model.configuration(),
        model.caches(),
        model.context().getCustomConverters(),
        events,
        fields,
        model.context().getCustomConvertersWithId(),
        model.container(),
        model.creator(),
        builders,
        model.generator(),
        model.descriptors());
  }
}
