#include "station.h"

#include "tr.h"

#include <algorithm>

Station::Station(const SiteSettings &settings, const StationOptions &options)
    : m_options(options)
{
    reconfigure(settings);
}

void Station::reconfigure(const SiteSettings &settings)
{
    emit aboutToReconfigure();
    m_settings = settings;
    m_gensets.clear();
    m_commanders.clear();

    // Old links close first, since a new one may want the same port.
    std::erase_if(m_links, [this](const std::unique_ptr<LinkRunner> &runner) {
        const LinkSettings *link = m_settings.link(runner->settings().id);
        return !link || !runner->runs(m_settings.effective(*link), m_settings.gensetsOn(link->id));
    });
    const auto guard = [this](const Genset &genset, Command command) {
        return objection(genset, command);
    };
    for (const LinkSettings &linkSettings : std::as_const(m_settings.links)) {
        const QList<GensetSettings> gensets = m_settings.gensetsOn(linkSettings.id);
        if (!gensets.isEmpty() && !link(linkSettings.id)) {
            m_links.push_back(std::make_unique<LinkRunner>(m_settings.effective(linkSettings),
                                                           gensets, m_options.polling,
                                                           *m_options.clock, guard));
        }
    }

    for (const GensetSettings &genset : std::as_const(m_settings.gensets)) {
        for (const LinkRunner::Member &member : link(genset.link)->members()) {
            if (member.genset->id() == genset.id) {
                m_gensets << member.genset.get();
                m_commanders.insert(member.genset.get(), member.commander.get());
            }
        }
    }
    emit reconfigured();
}

Genset *Station::genset(const QString &id) const
{
    const auto found = std::ranges::find(m_gensets, id, &Genset::id);
    return found == m_gensets.cend() ? nullptr : *found;
}

LinkRunner *Station::link(const QString &id) const
{
    for (const std::unique_ptr<LinkRunner> &runner : m_links) {
        if (runner->settings().id == id)
            return runner.get();
    }
    return nullptr;
}

bool Station::hasCommandInProgress() const
{
    return std::any_of(m_commanders.begin(), m_commanders.end(), [](const Commander *commander) {
        return commander->inProgress().has_value();
    });
}

void Station::setFocus(const Genset *genset)
{
    for (const std::unique_ptr<LinkRunner> &runner : m_links)
        runner->setFocus(genset);
}

QString Station::objection(const Genset &, Command) const
{
    return m_options.viewOnly ? Tr::tr("This station is view-only.") : QString();
}
