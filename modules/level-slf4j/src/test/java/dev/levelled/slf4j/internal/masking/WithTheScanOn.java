package dev.levelled.slf4j.internal.masking;

import dev.levelled.slf4j.LevelledSettings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

abstract class WithTheScanOn {
  Masker masker;

  @BeforeEach
  void turnOn() {
    LevelledSettings.set("levelled.secret.scan", "true");
    masker = Masker.current();
  }

  @AfterEach
  void turnOff() {
    LevelledSettings.clear();
  }
}
