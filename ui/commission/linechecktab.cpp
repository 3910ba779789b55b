#include "linechecktab.h"

#include "linecheck.h"
#include "widgets/controls.h"
#include "widgets/table.h"

#include <QSpinBox>

LineCheckTab::LineCheckTab(const ToolTarget &target)
    : ToolTab(target, "lineCheck", Tr::tr("Check the line"),
              Tr::tr("It listens for two seconds and then reads a few times. It never writes."))
    , m_address(new QSpinBox)
    , m_table(new ItemTable(Tr::tr("Line check"), {Tr::tr("Finding"), Tr::tr("What to do")}, {200}))
{
    m_address->setRange(1, 255);
    m_address->setValue(target.genset ? target.genset->settings().address : 1);
    addControl("address", Tr::tr("Address"), m_address);
    if (target.document.settings().link(target.linkId)->type == LinkType::Can)
        setObjection(m_address, Tr::tr("There are no addresses on CAN."));
    m_table->setWordWrap(true);
    m_table->setEmptyText(Tr::tr("Findings and advice appear here"));
    setBody(m_table);
}

void LineCheckTab::begin()
{
    const int address = m_address->value();
    const SiteSettings &site = m_target.document.settings();
    ProfilePtr profile =
        site.link(m_target.linkId)->type == LinkType::Can ? Catalogue::profile("sg81") : nullptr;
    for (const GensetSettings &genset : site.gensetsOn(m_target.linkId))
        profile = genset.address == address ? genset.profile() : profile;
    m_table->setRows({});
    run<LineCheckTab>(
        [address, profile, folder = site.folder](Prober &prober, const Show<LineCheckTab> &show) {
            const auto findings = checkLine(prober, address, profile, Catalogue::files(folder));
            show([findings](LineCheckTab &tab) {
                for (const Finding &finding : findings)
                    tab.m_table->appendRow({textOf(finding.id), finding.text});
                tab.setStatus({});
            });
        });
}
