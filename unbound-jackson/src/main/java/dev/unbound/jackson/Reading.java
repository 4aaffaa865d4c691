package dev.unbound.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;

/** What Jackson gave the deserializer, for whatever must go back through the user's mapper. */
record Reading(JsonParser parser, DeserializationContext context) {}
