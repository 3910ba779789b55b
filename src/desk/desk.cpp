#include "desk/desk.h"

#include <algorithm>

const Genset *Desk::genset(const QString &id) const
{
    const QList<const Genset *> &all = gensets();
    const auto found = std::ranges::find(all, id, &Genset::id);
    return found == all.cend() ? nullptr : *found;
}

Refusal Desk::roleObjection(Role needed) const
{
    if (Refusal lost = loss(); !lost.isEmpty())
        return lost;
    const Login present = login();
    if (present.mayOnlyWatch)
        return {Refusal::Code::MayOnlyWatch};
    if (present.role >= needed)
        return {};
    return {needed == Role::Engineer ? Refusal::Code::NeedsEngineer : Refusal::Code::NeedsOperator};
}

Refusal Desk::objection(Role needed) const
{
    return facts().isViewOnly ? Refusal{Refusal::Code::ViewOnly} : roleObjection(needed);
}

Refusal Desk::accessObjection(const QString &gensetId, Command command) const
{
    if (settings().isFollowed(gensetId))
        return {Refusal::Code::Followed};
    const Refusal refusal =
        objection(command == Command::WriteRegister ? Role::Engineer : Role::Operator);
    return refusal.isEmpty() ? tags().objection(gensetId, command) : refusal;
}

Refusal Desk::objection(const Genset &genset, Command command) const
{
    return commandsOf(genset).objection(genset, command, accessObjection(genset.id(), command));
}

Refusal Desk::editObjection() const
{
    return settings().path.isEmpty() ? Refusal{Refusal::Code::NoSiteFile}
                                     : objection(Role::Engineer);
}

bool Desk::hasCommandInProgress() const
{
    return std::ranges::any_of(gensets(), [this](const Genset *genset) {
        return commandsOf(*genset).inProgress.has_value();
    });
}

Counters Desk::countersOf(const Genset &genset) const
{
    const OpenLink *line = link(genset.settings().link);
    return line ? line->countersOf(genset) : Counters{};
}
