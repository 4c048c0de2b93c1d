package it;

/** Part of a feature. */
public class Audit {}
