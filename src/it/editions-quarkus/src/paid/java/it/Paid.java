package it;

class Paid {}
