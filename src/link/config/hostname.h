#pragma once

#include <QString>

/// A host as sockets take it: an IPv6 address without the brackets that people type around it.
inline QString bareHost(const QString &typed)
{
    return typed.startsWith('[') && typed.endsWith(']') ? typed.sliced(1).chopped(1) : typed;
}

/// HOST:PORT, with an IPv6 address in brackets.
inline QString hostAndPortText(const QString &host, int port)
{
    const QString bare = bareHost(host);
    return (bare.contains(':') ? '[' + bare + ']' : bare) + ':' + QString::number(port);
}
