add_layer(central
    SOURCES centraldatabase.cpp centralhistory.cpp centralschema.cpp centralwriter.cpp conninfo.cpp
        forwarder.cpp outgoing.cpp
    USES history)
target_compile_definitions(central PRIVATE GENSETDESK_POSTGRES=$<BOOL:${GENSETDESK_POSTGRES}>)
