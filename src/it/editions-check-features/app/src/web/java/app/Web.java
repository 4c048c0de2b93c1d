package app;

class Web {
    com.google.gson.Gson json;
}
