import type { LibraryTable } from "./table.js";

const messageSource = { supertypes: ["org.springframework.context.MessageSource"] };
const localizable = { supertypes: ["LocalizableResource"] };

export const translation: LibraryTable = {
  "org.springframework.context": {
    MessageSource: { returns: { getMessage: "String" } },
    HierarchicalMessageSource: messageSource,
    ApplicationContext: messageSource,
    ConfigurableApplicationContext: { supertypes: ["ApplicationContext"] },
  },
  "org.springframework.context.support": {
    AbstractMessageSource: messageSource,
    AbstractResourceBasedMessageSource: messageSource,
    DelegatingMessageSource: messageSource,
    MessageSourceAccessor: { returns: { getMessage: "String" } },
    ReloadableResourceBundleMessageSource: messageSource,
    ResourceBundleMessageSource: messageSource,
    StaticMessageSource: messageSource,
  },
  "org.eclipse.osgi.util": {
    NLS: { returns: { bind: "String" } },
  },
  "org.openide.util": {
    NbBundle: { returns: { getMessage: "String", getBundle: "java.util.ResourceBundle" } },
  },
  "com.vaadin.flow.i18n": {
    I18NProvider: { returns: { getTranslation: "String", translate: "String" } },
  },
  "com.google.gwt.i18n.client": {
    Constants: localizable,
    ConstantsWithLookup: { supertypes: ["Constants"] },
    Messages: localizable,
  },
};
