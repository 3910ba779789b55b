#pragma once

#include "desk/desk.h"

/// A tool's way onto a link that may not be in the site yet. A port has one owner, so a link that
/// is running at that place carries the tool between its polls. Any other is opened meanwhile.
class ToolPort
{
public:
    explicit ToolPort(Desk &desk)
        : m_desk(desk)
    {
    }

    /// In place of the one before.
    std::shared_ptr<ProbePort> open(const LinkSettings &link);
    /// Returns once the site can have the port.
    void close() { m_borrowed.reset(); }

private:
    Desk &m_desk;
    std::unique_ptr<OpenLink> m_borrowed;
};
