package it.paid;

/** Part of a feature. */
public class Paid {}
