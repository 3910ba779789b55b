#pragma once

#include "link/frames/exchange.h"

#include <QHash>

#include <functional>

/// The Modbus requests that got no reply, and whose reply may therefore still turn up.
///
/// A reply tells only its address, function and length. While one is owed, a reply of that shape
/// cannot be dated, so the same shape has to be avoided. Transaction numbers do not help, since a
/// gateway meets the same doubt on its own serial side.
class OwedReplies
{
public:
    struct Entry
    {
        Request request;
        quint16 transaction = 0;
        Millis sentAt{};
        Millis givenUpAt{};
        /// An exception came, which may have been another request's.
        bool drewException = false;
    };
    using Test = std::function<bool(const Entry &)>;

    void add(const Entry &entry);
    /// A reply that was certainly this request's own. On a line that keeps its order, nothing
    /// older from that address is on its way any more.
    void noteAnswer(int address, Millis sentAt);

    /// Whether a reply that passes the test may still come.
    bool isOwed(const Test &test, Millis now) const;
    /// The newest that passes, which may be too old to count as owed. Null if none does.
    const Entry *newest(const Test &test) const;
    /// The reply to the oldest that passes has come, at least this late.
    void settle(const Test &test, Millis lateness);

    /// Whether a later request has been answered: one to its address, or one to any.
    bool isOvertaken(const Entry &entry) const;
    bool hasLineMovedOn(const Entry &entry) const { return m_lastAnswered > entry.sentAt; }

private:
    QList<Entry> m_entries;
    QHash<int, Millis> m_answered;
    Millis m_lastAnswered{};
    /// How long a reply that has been overtaken is still expected.
    Millis m_window = 8s;
};
