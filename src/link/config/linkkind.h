#pragma once

#include "link/config/linksettings.h"

/// What differs between the types of link, short of opening one. That is `createLink`'s part, since
/// this layer may not see the buses. The compiler refuses a type that either has forgotten.
class LinkKind
{
public:
    static const LinkKind &of(LinkType type);

    /// These two deal with every key but "id" and "type".
    virtual void read(const JsonReader &entry, LinkSettings &link) const = 0;
    virtual QJsonObject toJson(const LinkSettings &link) const = 0;

    virtual QString place(const LinkSettings &link) const = 0;
    virtual QString serialDevice(const LinkSettings &) const { return {}; }

protected:
    ~LinkKind() = default;
};
