package dev.levelled.internal.options;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CredentialNamesTest {
  @ParameterizedTest
  @CsvSource({
    "password, true",
    "dbpassword, true",
    "passwordHash, true",
    "apiKey, true",
    "API_KEY, true",
    "x509PrivateKey, true",
    "refreshTokens, true",
    "clientSecret, true",
    "PINCode, true",
    "password2, true",
    "ACCESSTOKEN, true",
    "DB_PASS, true",
    "AccountKey, true",
    "boardingPass, false",
    "nextPageToken, false",
    "maxTokens, false",
    "secretName, false",
    "tokenCount, false",
    "passwordExpiry, false",
    "key, false",
    "secretary, false",
    "spin, false",
    "shipping, false"
  })
  void aCredentialIsKnownByHowItsNameEnds(String name, boolean credential) {
    assertThat(CredentialNames.isName(name)).isEqualTo(credential);
  }
}
