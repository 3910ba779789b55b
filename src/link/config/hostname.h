#pragma once

#include "support/jsonreader.h"
#include "support/tr.h"

#include <QString>

/// A host as sockets take it: an IPv6 address without the brackets that people type around it.
inline QString bareHost(const QString &typed)
{
    return typed.startsWith('[') && typed.endsWith(']') ? typed.sliced(1).chopped(1) : typed;
}

/// The key "host" of a link or a broker. Throws InputError.
inline QString readHost(const JsonReader &entry)
{
    QString host = bareHost(entry.text("host"));
    if (host.count(':') == 1 || host.contains("]:") || host.contains('/')) {
        entry.fail("host", Tr::tr("must be only a name or an address, such as 192.168.1.20. The "
                                  "port goes in \"port\"."));
    }
    return host;
}

/// HOST:PORT, with an IPv6 address in brackets.
inline QString hostAndPortText(const QString &host, int port)
{
    const QString bare = bareHost(host);
    return (bare.contains(':') ? '[' + bare + ']' : bare) + ':' + QString::number(port);
}
