#pragma once

#include "profile/commandspec.h"
#include "profile/source.h"
#include "support/clock.h"

#include <atomic>
#include <functional>
#include <memory>

// What crosses between a link's thread and the gensets, as queued copies.

enum class Contact { Unknown, Online, Offline };

/// Whether a controller's replies are ones that cannot be true. In order of gravity.
enum class Blankness { None, Unknown, Brief, Lasting };

/// The reply to one block.
struct Reading
{
    Block block;
    QList<int> points;
    QList<quint16> words;
    /// When the request went out: the values cannot be older than this.
    Millis requestedAt{};
    /// When these points turn stale unless they are read again.
    Millis validUntil{};
    /// When every point turns stale unless the controller is heard again.
    Millis contactValidUntil{};
    /// How much longer than on a usual line a reply takes.
    Millis slowness{};
};

/// Reads points ahead of the routine polls, with requests that go out after the order is placed.
struct ReadOrder
{
    quint64 id = 0;
    QList<int> points;
    /// Keep the line free for a moment afterwards, since a command may follow.
    bool holdsLine = false;
    /// End at the first request that fails.
    bool isBestEffort = false;
};

/// Lets either thread decide, once, whether a write goes out.
class WriteTicket
{
public:
    /// True for the first caller alone: the link about to send, or the command being withdrawn.
    bool claim() { return !m_claimed->exchange(true); }

private:
    std::shared_ptr<std::atomic_bool> m_claimed = std::make_shared<std::atomic_bool>(false);
};

struct WriteOrder
{
    quint64 id = 0;
    CommandSpec spec;
    /// When the user gave the command, or when the state that it relies on was read. The write is
    /// dropped if the link has been down since, or if this is too long ago.
    Millis basis{};
    WriteTicket ticket;
    /// It is also dropped if the program has stood still since the command was given.
    std::function<bool()> hasStalled = [] { return false; };
};

enum class WriteResult {
    Acknowledged,
    Rejected,   ///< It certainly had no effect
    Unanswered, ///< It may have had: nothing came back, or nothing that settles it
    NotSent
};
