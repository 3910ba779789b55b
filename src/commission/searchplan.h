#pragma once

#include "commission/scan.h"

/// One question of a search: is there a controller at this address, spoken to in this way?
struct SearchStep
{
    LinkType type = LinkType::Rtu;
    SerialFormat format;
    int address = 0;

    bool operator==(const SearchStep &) const = default;
};

/// What is still to be asked in a search of a port, gateway or CAN adapter about which nothing need
/// be known, the likeliest first. It learns from each answer, and does no I/O.
class SearchPlan
{
public:
    SearchPlan() = default;
    /// With `triesBothProtocols`, a gateway may speak Modbus TCP or RTU over TCP, and the link's
    /// own type comes first. No `addresses` means all.
    SearchPlan(const LinkSettings &link, bool triesBothProtocols, const QList<int> &addresses = {});

    const QList<SearchStep> &remaining() const { return m_steps; }
    /// The next steps, as far as one connection can carry them.
    QList<SearchStep> nextLeg() const;
    /// From 0 to 1.
    double share() const;
    /// Whether most controllers would have answered by now.
    bool isPastTheLikeliest() const;

    void note(const SearchStep &step, const Heard &heard);
    /// A controller is known to be there, and so its neighbours most likely speak as it does.
    void settleOn(const SearchStep &step);
    /// Lets the other protocol go first, as when the gateway hangs up on this one. False if there
    /// is no other.
    bool postponeLeg();

private:
    QList<SearchStep> m_steps;
    qsizetype m_asked = 0;
};
