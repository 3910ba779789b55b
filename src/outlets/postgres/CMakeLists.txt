add_layer(outlets_postgres
    SOURCES centraldatabase.cpp centralhistory.cpp centralschema.cpp centralwriter.cpp conninfo.cpp
        forwarder.cpp outgoing.cpp
    USES history)
target_compile_definitions(outlets_postgres
    PRIVATE GENSETDESK_POSTGRES=$<BOOL:${GENSETDESK_POSTGRES}>)
