package shop;

import dev.levelled.Secret;

@Secret
interface Credential {}
